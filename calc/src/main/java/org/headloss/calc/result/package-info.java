/**
 * What a check found, ready to be shown. Figures are SI, heads are metres of water, and a part is
 * its index in the pipework.
 */
@NullMarked
package org.headloss.calc.result;

import org.jspecify.annotations.NullMarked;
