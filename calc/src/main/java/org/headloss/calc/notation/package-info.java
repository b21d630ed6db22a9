/** Reads quantities as people write them: the numerals, and the spellings of each unit. */
@NullMarked
package org.headloss.calc.notation;

import org.jspecify.annotations.NullMarked;
