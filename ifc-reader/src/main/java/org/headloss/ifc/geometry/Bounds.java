package org.headloss.ifc.geometry;

import org.headloss.calc.space.Vec3;

/**
 * A box that turns with its product, so that it does not depend on how the model is rotated.
 *
 * @param x a unit vector along one edge; {@code y} and {@code z} likewise
 * @param half half of the box's size along {@code x}, {@code y} and {@code z}
 */
public record Bounds(Vec3 centre, Vec3 x, Vec3 y, Vec3 z, Vec3 half) {
  /** How far a point lies outside the box; 0 within it. */
  public double distance(Vec3 point) {
    Vec3 offset = point.minus(centre);
    return new Vec3(
            Math.max(0, Math.abs(offset.dot(x)) - half.x()),
            Math.max(0, Math.abs(offset.dot(y)) - half.y()),
            Math.max(0, Math.abs(offset.dot(z)) - half.z()))
        .length();
  }

  /** The radius of the sphere through the corners. */
  public double radius() {
    return half.length();
  }
}
