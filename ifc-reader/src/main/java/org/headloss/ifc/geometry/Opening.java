package org.headloss.ifc.geometry;

import org.headloss.calc.space.Vec3;

/**
 * A round face or rim of a body.
 *
 * @param direction the outward unit vector
 * @param diameter the outer diameter as drawn
 */
public record Opening(Vec3 centre, Vec3 direction, double diameter) {}
