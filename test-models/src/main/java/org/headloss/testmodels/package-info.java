/**
 * Describes pipework and writes it as IFC. Start at {@link org.headloss.testmodels.ModelBuilder}.
 */
@NullMarked
package org.headloss.testmodels;

import org.jspecify.annotations.NullMarked;
