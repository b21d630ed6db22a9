/** Faults of the model or the criteria, each with enough to mend it at the source. */
@NullMarked
package org.headloss.calc.finding;

import org.jspecify.annotations.NullMarked;
