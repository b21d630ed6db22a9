/** What the rules ask of each kind of system, from data files, and what a supply gives. */
@NullMarked
package org.headloss.calc.rules;

import org.jspecify.annotations.NullMarked;
