/** Decides which systems a model holds: for each, its rules, network, source and outlets. */
@NullMarked
package org.headloss.calc.plan;

import org.jspecify.annotations.NullMarked;
