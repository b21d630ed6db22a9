package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outward direction of each port. In order: the pipe that it joins; its own axis, in a
 * file whose ports' axes agree with the pipes; the body's opening there; the part that it joins.
 */
final class Directions {
  private static final double PARALLEL = Math.cos(Math.toRadians(5));

  /** By file, how far the agreeing axes outnumber the others twenty to one. */
  private final Map<Integer, Integer> trust = new HashMap<>();

  private Directions() {}

  static void fill(Assembly assembly) {
    Directions directions = new Directions();
    for (Member member : assembly.members) {
      drawChord(member);
    }
    List<End> unknown = new ArrayList<>();
    for (Member member : assembly.members) {
      for (End end : member.ends) {
        if (end.direction == null && !directions.takeFromPipe(end)) {
          unknown.add(end);
        }
      }
    }
    for (End end : unknown) {
      if (!directions.takeFromAxis(end) && end.owner.isInLine()) {
        takeFromOpening(end);
      }
    }
    for (End end : unknown) {
      Vec3 facing = end.isFree() ? null : end.ties.get(0).other(end).direction;
      if (end.direction == null && facing != null && !end.owner.isPipe()) {
        end.direction = facing.times(-1);
      }
    }
  }

  /** A pipe that is not drawn at all runs straight between its ports. */
  private static void drawChord(Member member) {
    if (member.isPipe()
        && member.piece.shape().get() instanceof Shape.Unmeasured shape
        && shape.fault() == Shape.Fault.ABSENT) {
      End a = member.ends.get(0);
      End b = member.ends.get(1);
      if (a.source == End.Source.PORT && b.source == End.Source.PORT) {
        a.direction = a.position.minus(b.position).unit();
        b.direction = a.direction.times(-1);
      }
    }
  }

  private boolean takeFromPipe(End end) {
    if (end.ties.size() != 1 || end.owner.isPipe()) {
      return false;
    }
    End partner = end.ties.get(0).other(end);
    if (partner.source != End.Source.PIPE_END || partner.direction == null) {
      return false;
    }
    end.direction = partner.direction.times(-1);
    for (DeclaredPort port : end.declared) {
      Vec3 axis = port.axis();
      if (axis != null) {
        trust.merge(
            port.file(), Math.abs(axis.dot(end.direction)) > PARALLEL ? 1 : -20, Integer::sum);
      }
    }
    return true;
  }

  private boolean takeFromAxis(End end) {
    for (DeclaredPort port : end.declared) {
      Vec3 axis = port.axis();
      if (axis != null && trust.getOrDefault(port.file(), 0) > 0) {
        end.direction = awayFromOthers(end, axis);
      }
    }
    return end.direction != null;
  }

  /** An axis may point into its part, so the other ports tell which way is out. */
  private static @Nullable Vec3 awayFromOthers(End end, Vec3 axis) {
    double outward = 0;
    for (End other : end.owner.ends) {
      outward += end.position.minus(other.position).dot(axis);
    }
    if (Math.abs(outward) < 1e-4 || !(end.owner.isInLine() || end.owner.isPipe())) {
      return null;
    }
    return outward > 0 ? axis : axis.times(-1);
  }

  private static void takeFromOpening(End end) {
    End best = null;
    double least = Tolerance.WIDE;
    for (End opening : end.owner.openings()) {
      Vec3 way = opening.direction;
      Vec3 outward = way == null ? null : awayFromOthers(end, way);
      double off = opening.distance(end) + 4 * opening.aside(end.position);
      if (way != null && outward != null && outward.dot(way) > 0 && off < least) {
        least = off;
        best = opening;
      }
    }
    if (best != null) {
      end.direction = best.direction;
      end.diameter = best.diameter;
    }
  }
}
