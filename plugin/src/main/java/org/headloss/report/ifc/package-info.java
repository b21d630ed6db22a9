/** The model itself as a report: which results go into which property set, on which object. */
@NullMarked
package org.headloss.report.ifc;

import org.jspecify.annotations.NullMarked;
