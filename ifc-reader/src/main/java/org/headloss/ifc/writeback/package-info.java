/** Adds property sets to a copy of a model, in place of those that an earlier check added. */
@NullMarked
package org.headloss.ifc.writeback;

import org.jspecify.annotations.NullMarked;
