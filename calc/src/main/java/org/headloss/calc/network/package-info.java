/** Pipework as it was read: parts, their ports and the joints between them. All figures are SI. */
@NullMarked
package org.headloss.calc.network;

import org.jspecify.annotations.NullMarked;
