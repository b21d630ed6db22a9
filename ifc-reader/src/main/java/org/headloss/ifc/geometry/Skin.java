package org.headloss.ifc.geometry;

import org.headloss.calc.space.Vec3;

/**
 * A piece of mesh that is one round wall, open at both ends.
 *
 * @param triangles each by its first side
 */
@SuppressWarnings("ArrayRecordComponent") // Skins are not compared.
record Skin(Surface surface, int[] triangles, Sweep sweep) {
  private static final double SAME_END = 0.001;

  /** Less than the thinnest usual insulation, whose inner face looks inwards too. */
  private static final double THICKEST_WALL = 0.0085;

  private static final int SAMPLES = 64;

  /** Whether this is the bore of another skin, and not a pipe within its insulation. */
  boolean isBoreOf(Skin outer) {
    Curve own = sweep.axis();
    Curve other = outer.sweep.axis();
    double wall = (outer.sweep.outer() - sweep.outer()) / 2;
    return wall > 0
        && wall < THICKEST_WALL
        && (hasSameEnds(own, other) || hasSameEnds(own.reversed(), other))
        && facing() * outer.facing() < 0;
  }

  private static boolean hasSameEnds(Curve one, Curve other) {
    return one.start().distance(other.start()) < SAME_END
        && one.end().distance(other.end()) < SAME_END;
  }

  /** 1 if the facets face out, -1 if they face in, and 0 if they differ. */
  private int facing() {
    int sum = 0;
    int count = 0;
    for (int i = 0; i < triangles.length; i += (triangles.length / SAMPLES) | 1, count++) {
      Vec3 corner = surface.point(surface.from(triangles[i]));
      Vec3 step = surface.normal(triangles[i]).unit().times(0.1 * sweep.outer());
      sum += sweep.axis().distance(corner.plus(step)) > sweep.axis().distance(corner) ? 1 : -1;
    }
    return sum / count;
  }
}
