package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of a body's round faces are its ports. A leg is a ray out of the part: a socket, its
 * shoulder and a flange show several faces on one leg, and only one of them can be joined.
 */
final class Legs {
  private static final double SAME_WAY = Math.cos(Math.toRadians(10));

  private Legs() {}

  /** Whether another port on the same leg is already joined. */
  static boolean isTaken(End end) {
    for (End port : end.owner.ends) {
      if (!port.isFree() && (sharesLeg(end, port) || sharesLeg(port, end))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the model declares a port at an end, or on its leg. */
  static boolean isDeclared(End end) {
    for (End port : end.owner.ends) {
      if (!port.declared.isEmpty() && end.source == End.Source.OPENING && sharesLeg(end, port)) {
        return true;
      }
    }
    return !end.declared.isEmpty();
  }

  /** Moves an opening back to where a pipe ends in it, but not so far that the leg vanishes. */
  static void seat(End opening, Vec3 pipeEnd) {
    if (opening.direction != null) {
      opening.position = opening.position.plus(opening.direction.times(opening.ahead(pipeEnd)));
    }
  }

  /** Merges free declared ports into the joined openings that they stand for. */
  static void absorbPorts(Member member) {
    for (int i = member.ends.size() - 1; i >= 0; i--) {
      End port = member.ends.get(i);
      if (port.isFree() && port.source == End.Source.PORT) {
        for (End opening : member.ends) {
          boolean joined = opening.source == End.Source.OPENING && !opening.isFree();
          if (joined && (sharesLeg(opening, port) || isHub(port))) {
            if (sharesLeg(opening, port)) {
              port.declared.forEach(opening::declare);
            }
            member.ends.remove(i);
            break;
          }
        }
      }
    }
  }

  /** Whether a port is at none of the openings of a part that has no hidden ones. */
  private static boolean isHub(End port) {
    for (End opening : port.owner.openings()) {
      if (opening.distance(port) <= 3 * Tolerance.SAME && isOutermost(opening)) {
        return false;
      }
    }
    return port.owner.isInLine()
        || port.owner.kind == PartKind.SPRINKLER
        || port.owner.kind == PartKind.HYDRANT;
  }

  /** Gives the parts that are joined somewhere the open legs that their kind calls for. */
  static void completeJoined(Assembly assembly) {
    for (Member member : assembly.members) {
      if (!member.isPipe() && member.joinedEnds() > 0) {
        complete(member);
      }
    }
  }

  /** As {@link #completeJoined}, and gives every other part a port at least, and a pipe two. */
  static void completeAll(Assembly assembly) {
    for (Member member : assembly.members) {
      if (!member.isPipe()) {
        if (member.ends.isEmpty()) {
          member.ends.add(likeliest(member));
        }
        complete(member);
      }
      while (member.isPipe() && member.ends.size() < 2) {
        member.ends.add(likeliest(member));
      }
    }
  }

  /** The outermost face of each leg that has no port. */
  static List<End> unused(Member member) {
    List<End> unused = new ArrayList<>();
    for (End opening : member.openings()) {
      if (opening.isFree() && isOutermost(opening) && !hasPort(opening)) {
        unused.add(opening);
      }
    }
    return unused;
  }

  private static void complete(Member member) {
    boolean undeclared = member.piece.ports().isEmpty();
    int wanted = member.kind == PartKind.UNKNOWN && undeclared ? 4 : member.usualPorts();
    while (!member.complete && member.ends.size() < wanted) {
      End next =
          unused(member).stream()
              .filter(opening -> !Double.isNaN(oddness(opening)))
              .min(Comparator.comparingDouble(Legs::oddness))
              .orElse(null);
      if (next == null) {
        return;
      }
      member.ends.add(next);
    }
  }

  /** How unlike the known ports an opening is; NaN if it cannot be a leg beside them. */
  private static double oddness(End opening) {
    Member member = opening.owner;
    End known = member.ends.get(0);
    Vec3 way = direction(known);
    if (way == null || opening.direction == null) {
      return Double.NaN;
    }
    End ray = new End(member, End.Source.PARTNER, known.position, way, 0);
    double size =
        Math.max(known.diameter, known.isFree() ? 0 : known.ties.get(0).other(known).diameter);
    double slack = Math.max(3 * Tolerance.SAME, 0.3 * opening.diameter);
    double ratio = size == 0 ? 0 : Math.abs(Math.log(opening.diameter / size));
    Meeting meeting = Meeting.of(ray, opening);
    if (meeting == null) {
      boolean opposite = way.dot(opening.direction) < 0 && ray.ahead(opening.position) < 0;
      boolean through = opposite && ray.aside(opening.position) <= Math.max(slack, size / 2);
      if (!through || isBackOfLeg(opening)) {
        return Double.NaN;
      }
      return member.kind == PartKind.ELBOW ? ratio + 2 : ratio;
    }
    boolean meets =
        meeting.miss() <= slack && meeting.first() < -slack / 3 && meeting.second() < -slack / 3;
    boolean angled = member.kind == PartKind.ELBOW || member.kind == PartKind.ANGLE_VALVE;
    return meets && !isBackOfLeg(opening) ? ratio + (angled ? 0 : 2) : Double.NaN;
  }

  /** Whether it is the inner end of a leg drawn as a cylinder: it lies on a crossing leg's axis. */
  private static boolean isBackOfLeg(End opening) {
    for (End other : opening.owner.openings()) {
      double turn = opening.turn(other);
      boolean crossing = turn > 0.1 && turn < Math.PI - 0.1;
      if (crossing && other.distance(opening) <= Tolerance.SAME) {
        return true;
      }
    }
    return false;
  }

  /** Where a part with no joint is most likely to be joined: at the opening nearest its origin. */
  private static End likeliest(Member member) {
    Shape.Body body = member.body();
    if (body != null) {
      End nearest =
          unused(member).stream()
              .filter(opening -> !isBackOfLeg(opening))
              .min(Comparator.comparingDouble(at -> at.position.distance(body.origin())))
              .orElse(null);
      if (nearest != null) {
        return nearest;
      }
    }
    Vec3 middle = member.ends.isEmpty() ? member.middle() : member.ends.get(0).position;
    return new End(member, End.Source.PARTNER, middle == null ? Vec3.ZERO : middle, null, 0);
  }

  private static boolean hasPort(End opening) {
    for (End port : opening.owner.ends) {
      if (port.equals(opening) || sharesLeg(opening, port)) {
        return true;
      }
    }
    return false;
  }

  static boolean isOutermost(End opening) {
    for (End other : opening.owner.openings()) {
      if (opening.ahead(other.position) > 1e-4 && sharesLeg(opening, other)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sharesLeg(End opening, End other) {
    if (opening.source != End.Source.OPENING
        || opening.direction == null
        || opening.aside(other.position) > Math.max(Tolerance.SAME, 0.3 * opening.diameter)) {
      return false;
    }
    Vec3 way = direction(other);
    if (way != null) {
      return way.dot(opening.direction) > SAME_WAY;
    }
    Vec3 middle = opening.owner.middle();
    double behind = -opening.ahead(other.position);
    return Math.abs(behind) <= Tolerance.SAME
        || (middle != null && behind < -0.7 * opening.ahead(middle) && behind < opening.diameter);
  }

  /** An end's own direction, or else the reverse of its partner's. */
  private static @Nullable Vec3 direction(End end) {
    if (end.direction != null || end.isFree()) {
      return end.direction;
    }
    Vec3 facing = end.ties.get(0).other(end).direction;
    return facing == null ? null : facing.times(-1);
  }
}
