/**
 * Turns parts into a circuit: finds where the water comes from, counts what each part loses, and
 * works out which ways the water can take.
 */
@NullMarked
package org.headloss.calc.trace;

import org.jspecify.annotations.NullMarked;
