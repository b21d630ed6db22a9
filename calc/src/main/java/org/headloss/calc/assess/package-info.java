/**
 * Checks each system: what it demands, what that needs, how it stands with the rules, and the cure.
 */
@NullMarked
package org.headloss.calc.assess;

import org.jspecify.annotations.NullMarked;
