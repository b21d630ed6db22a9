/** Which parts are joined, and where: from the criteria, the model's links, ports and geometry. */
@NullMarked
package org.headloss.ifc.connect;

import org.jspecify.annotations.NullMarked;
