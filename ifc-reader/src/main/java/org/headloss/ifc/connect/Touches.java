package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Bounds;
import org.headloss.ifc.geometry.Shape;

/**
 * The last resort: joins a free end to the part whose body it reaches. It serves radiators, tanks,
 * cabinets and symbols, which are drawn with no opening. A part that has sound ports is left alone.
 */
final class Touches {
  private Touches() {}

  static void join(Assembly assembly) {
    List<End> free = assembly.freeEnds();
    free.removeIf(end -> !end.owner.isPipe() && !end.owner.isInLine());
    if (free.isEmpty()) {
      return;
    }
    EndIndex index = new EndIndex(free);
    List<Match> matches = new ArrayList<>();
    for (Member member : assembly.members) {
      Shape.Body body = accepts(member) ? member.body() : null;
      if (body != null) {
        Bounds bounds = body.bounds();
        for (End end : index.near(bounds.centre(), bounds.radius() + assembly.tolerance.loose())) {
          if (!end.owner.equals(member) && reaches(end, member, bounds, assembly.tolerance)) {
            End port = new End(member, End.Source.PARTNER, end.position, null, 0);
            // Of two bodies, the smaller is the likelier: a pump may stand within a tank.
            double cost = bounds.distance(end.position) + bounds.radius();
            matches.add(new Match(port, end, cost + oddness(end, member)));
          }
        }
      } else if (member.kind.isOutlet() && member.ends.isEmpty()) {
        joinAtOrigin(assembly, member, index);
      }
    }
    matches.sort(Match.BEST_FIRST);
    for (Match match : matches) {
      Member member = match.a().owner;
      End end = match.b();
      Shape.Body body = member.body();
      if (end.isFree() && body != null && accepts(member) && member.tieTo(end.owner) == null) {
        double gap = body.bounds().distance(end.position);
        member.ends.removeIf(Touches::isUseless);
        assembly.join(match.a(), end, Joint.Basis.GEOMETRY, gap).touch = true;
      }
    }
  }

  /**
   * Breaks the tie where more ends reach a box than it has ports. A pump or valve is in the widest
   * line, beside its drains; a hydrant is on the narrowest, beside a standpipe in its cabinet.
   */
  private static double oddness(End end, Member member) {
    return (member.kind == PartKind.HYDRANT ? end.diameter : -end.diameter) / 100;
  }

  /** An outlet that is only a plan symbol is placed by its connector. */
  private static void joinAtOrigin(Assembly assembly, Member outlet, EndIndex index) {
    Vec3 origin = outlet.middle();
    List<End> near = origin == null ? List.of() : index.near(origin, assembly.tolerance.tight());
    if (near.size() == 1 && near.get(0).isFree()) {
      End end = near.get(0);
      End port = new End(outlet, End.Source.PARTNER, end.position, null, 0);
      assembly.join(port, end, Joint.Basis.GEOMETRY, 0).touch = true;
    }
  }

  private static boolean accepts(Member member) {
    for (End end : member.ends) {
      if (end.source == End.Source.PORT && !isUseless(end)) {
        return false;
      }
    }
    PartKind kind = member.kind;
    return switch (kind) {
      case PIPE -> false;
      case TANK, EQUIPMENT, OUTLET -> true;
      case UNKNOWN -> !hasNozzle(member);
      default -> member.ends.stream().filter(end -> !isUseless(end)).count() < member.usualPorts();
    };
  }

  /** Whether a port joins nothing, and lies at its part's origin or far from its body. */
  private static boolean isUseless(End port) {
    Shape.Body body = port.isFree() && port.source == End.Source.PORT ? port.owner.body() : null;
    return body != null
        && (body.origin().distance(port.position) <= Tolerance.SAME
            || body.bounds().distance(port.position) > 1);
  }

  private static boolean hasNozzle(Member member) {
    return member.ends.stream().anyMatch(end -> end.source == End.Source.OPENING);
  }

  private static boolean reaches(End end, Member member, Bounds bounds, Tolerance tolerance) {
    double gap = bounds.distance(end.position);
    if (gap > (end.isPipeEnd() ? tolerance.facing(end.diameter) : tolerance.tight())) {
      return false;
    }
    if (end.direction == null) {
      return true;
    }
    for (End opening : member.openings()) {
      boolean ahead = end.ahead(opening.position) > tolerance.loose() && end.turn(opening) < 0.1;
      if (ahead
          && end.aside(opening.position) <= tolerance.tight()
          && opening.diameter < 6 * end.diameter) {
        // The body has a nozzle for this end, and what should lead to it is missing.
        return false;
      }
    }
    boolean deep = bounds.distance(end.position.minus(end.direction.times(Tolerance.WIDE))) == 0;
    if (deep && member.kind == PartKind.EQUIPMENT && hasNozzle(member)) {
      // Its connections are drawn, and its box takes in much that is not the body.
      return false;
    }
    // An end that only grazes the body, or leaves it, is not aimed at it.
    double step = gap + Tolerance.SAME;
    boolean aimed = bounds.distance(end.position.plus(end.direction.times(step))) <= 0.1 * step;
    if (member.isInLine()) {
      return aimed && end.ahead(bounds.centre()) > -Tolerance.SAME - end.diameter / 2;
    }
    return aimed;
  }
}
