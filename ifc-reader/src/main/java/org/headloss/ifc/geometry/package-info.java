/**
 * What a product's body shows: a pipe's axis and diameters, and the openings of any other part.
 * Results are in metres, in the model's world coordinates.
 */
@NullMarked
package org.headloss.ifc.geometry;

import org.jspecify.annotations.NullMarked;
