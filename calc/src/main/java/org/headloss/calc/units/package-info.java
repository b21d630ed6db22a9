/** Quantities and their units. Inside the program every figure is SI; units exist at the edges. */
@NullMarked
package org.headloss.calc.units;

import org.jspecify.annotations.NullMarked;
