/**
 * Flows and heads in a network of trees, loops and grids, and the outlets that need the most. It
 * knows nodes and links only: flows are m³/s and heads are metres.
 */
@NullMarked
package org.headloss.calc.solve;

import org.jspecify.annotations.NullMarked;
