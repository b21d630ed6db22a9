package org.headloss.ifc.geometry;

import java.util.List;
import org.headloss.calc.space.Vec3;

/**
 * The edge at which a round wall of a mesh ends, cut square or at a slant.
 *
 * @param outward across the rim, away from the wall
 * @param wall the direction of the wall itself, likewise; it differs at a slant or on a bend
 * @param slant how far the rim reaches along the wall from its centre
 * @param filled whether a face lies within it, as none does within a bore
 */
record Rim(
    Vec3 centre,
    Vec3 outward,
    Vec3 wall,
    double radius,
    double slant,
    boolean filled,
    List<Integer> vertices) {

  Opening opening() {
    return new Opening(centre, outward, 2 * radius);
  }
}
