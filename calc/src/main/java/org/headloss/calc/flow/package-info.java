/** Lets the water run: the flow in every leg of the worst case, and the route that governs. */
@NullMarked
package org.headloss.calc.flow;

import org.jspecify.annotations.NullMarked;
