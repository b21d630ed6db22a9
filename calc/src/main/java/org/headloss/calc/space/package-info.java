/** Points and directions in the model's space. */
@NullMarked
package org.headloss.calc.space;

import org.jspecify.annotations.NullMarked;
