/** Friction laws and the losses of fittings under each method. All figures are SI. */
@NullMarked
package org.headloss.calc.friction;

import org.jspecify.annotations.NullMarked;
