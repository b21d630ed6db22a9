/** Whole buildings: the example, and the large models of the benchmark. */
@NullMarked
package org.headloss.testmodels.buildings;

import org.jspecify.annotations.NullMarked;
