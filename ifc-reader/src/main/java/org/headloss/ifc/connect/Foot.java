package org.headloss.ifc.connect;

import java.util.List;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;

/**
 * The point on a pipe's axis that is nearest to another point.
 *
 * @param tangent the axis's direction there
 * @param station the share of the pipe's length from its first end
 */
record Foot(Vec3 position, Vec3 tangent, double station, double distance) {
  static Foot on(Shape.Tube tube, Vec3 point) {
    List<Vec3> axis = tube.axis();
    Foot best = new Foot(point, Vec3.Z, 0, Double.POSITIVE_INFINITY);
    double run = 0;
    for (int i = 1; i < axis.size(); i++) {
      Vec3 start = axis.get(i - 1);
      Vec3 tangent = axis.get(i).minus(start).unit();
      double length = axis.get(i).distance(start);
      double along = Math.max(0, Math.min(length, point.minus(start).dot(tangent)));
      Vec3 at = start.plus(tangent.times(along));
      if (at.distance(point) < best.distance) {
        best = new Foot(at, tangent, run + along, at.distance(point));
      }
      run += length;
    }
    return new Foot(best.position, best.tangent, best.station / run, best.distance);
  }

  /** A new tap here, for a branch that arrives at {@code branch}. */
  End tap(Member pipe, End branch) {
    Vec3 direction = branch.direction == null ? null : branch.direction.times(-1);
    End tap = new End(pipe, End.Source.TAP, position, direction, pipe.diameter());
    tap.station = station;
    return tap;
  }

  /** The gap between the point and the pipe's wall. */
  double gap(Member pipe) {
    return Math.max(0, distance - pipe.diameter() / 2);
  }
}
