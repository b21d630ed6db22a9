/** Pipe sizes and the losses of fittings and hoses, from data files. */
@NullMarked
package org.headloss.calc.catalog;

import org.jspecify.annotations.NullMarked;
