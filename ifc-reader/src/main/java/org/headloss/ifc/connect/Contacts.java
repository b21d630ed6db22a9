package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.headloss.calc.network.Joint;
import org.headloss.calc.space.Vec3;

/**
 * Joins the ports and openings of parts other than pipes to whatever meets them. Pipe is joined to
 * pipe only afterwards, so that a valve drawn over two butting pipes is not bypassed.
 */
final class Contacts {
  private static final double MOST_TURN = Math.toRadians(21);

  /** How far from its ports a part's other openings are looked for. */
  private static final double REACH = 0.25;

  /** The deepest that an end is looked for behind an opening. */
  private static final double DEEPEST = 0.6;

  private final Assembly assembly;
  private final ModelLinks links;
  private final Tolerance tolerance;

  Contacts(Assembly assembly, ModelLinks links) {
    this.assembly = assembly;
    this.links = links;
    this.tolerance = assembly.tolerance;
  }

  void joinCoincidentPorts() {
    List<End> ports = assembly.freeEnds();
    EndIndex bare = new EndIndex(ports.stream().filter(end -> end.declared.isEmpty()).toList());
    // Only near a pipe end with no port is it worth measuring a fitting to check its ports.
    ports.removeIf(
        end ->
            end.declared.isEmpty() || (!bare.near(end.position, REACH).isEmpty() && isAstray(end)));
    EndIndex index = new EndIndex(ports);
    double within = Math.min(tolerance.tight(), 2 * Tolerance.SAME);
    List<Match> matches = new ArrayList<>();
    for (End a : ports) {
      for (End b : a.source == End.Source.PORT ? index.near(a.position, within) : List.<End>of()) {
        if (b.isPipeEnd() ? !a.owner.equals(b.owner) : a.owner.index < b.owner.index) {
          matches.add(new Match(a, b, a.distance(b)));
        }
      }
    }
    take(matches);
  }

  void joinFacingEnds() {
    for (Member member : assembly.members) {
      member.ends.removeIf(end -> end.isFree() && isAstray(end));
    }
    List<End> sites = sites();
    EndIndex index = new EndIndex(sites);
    take(
        sites.parallelStream()
            .filter(end -> end.source != End.Source.PIPE_END)
            .<Match>mapMulti((end, found) -> collect(end, index, found))
            .toList());
    for (Member member : assembly.members) {
      Legs.absorbPorts(member);
    }
  }

  private void collect(End a, EndIndex index, Consumer<Match> found) {
    double reach = Math.max(tolerance.loose(), Tolerance.WIDE) + a.diameter / 4;
    Vec3 back = a.direction == null ? a.position : a.position.minus(a.direction.times(depth(a)));
    for (End b : index.along(a.position, back, reach)) {
      boolean pipes = a.owner.isPipe() && b.owner.isPipe();
      if (!a.owner.equals(b.owner) && (!pipes || a.direction == null)) {
        double cost = misfit(a, b);
        if (!Double.isNaN(cost)) {
          found.accept(new Match(a, b, links.suggests(a.owner, b.owner) ? cost - 1 : cost));
        }
      }
    }
  }

  /** Every free port, and the openings of the parts whose ports may not say all. */
  private List<End> sites() {
    List<End> sites = assembly.freeEnds();
    EndIndex free = new EndIndex(sites);
    List<Member> unsure = new ArrayList<>();
    for (Member member : assembly.members) {
      if (!member.isPipe() && isUnsure(member, free)) {
        unsure.add(member);
      }
    }
    unsure.parallelStream().forEach(Member::openings);
    for (Member member : unsure) {
      for (End opening : member.openings()) {
        if (!Legs.isTaken(opening)) {
          sites.add(opening);
        }
      }
    }
    return sites;
  }

  private boolean isUnsure(Member member, EndIndex free) {
    if (member.ends.size() < member.usualPorts() || links.isInDoubt(member)) {
      return true;
    }
    for (End end : member.ends) {
      if (end.isFree() || !free.near(end.position, REACH).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a fitting's port that lies away from the fitting. */
  private static boolean isAstray(End end) {
    if (end.source != End.Source.PORT || !end.owner.isInLine()) {
      return false;
    }
    var body = end.owner.body();
    return body != null && body.bounds().distance(end.position) > 3 * Tolerance.SAME;
  }

  /** How badly an opening or port fits another end, m; NaN if it does not. */
  private double misfit(End a, End b) {
    End axis = b.direction == null || (a.direction != null && !b.isPipeEnd()) ? a : b;
    Vec3 other = axis.equals(a) ? b.position : a.position;
    double gap = axis.ahead(other);
    double aside = axis.aside(other);
    double size =
        a.diameter == 0 || b.diameter == 0 ? axis.diameter : Math.min(a.diameter, b.diameter);
    double widest = links.suggests(a.owner, b.owner) ? Tolerance.WIDE : widestGap(a, b, size);
    boolean directed = a.direction != null && b.direction != null;
    boolean fits =
        a.turn(b) <= MOST_TURN
            && gap <= widest
            && -gap <= (directed ? deepestOverlap(a, b) : widest)
            && aside <= Math.max(tolerance.tight(), 0.26 * size)
            && (directed
                ? sizesAgree(a, b) && areInOrder(a, b)
                : isNearSide(axis, axis.equals(a) ? b : a));
    // Overlap is a better sign than a gap, and an opening than a port that is near it.
    double along = gap < 0 && directed ? -gap / 4 : Math.abs(gap);
    return fits ? along + aside + 0.01 * a.turn(b) + (directed ? 0 : 1e-4) : Double.NaN;
  }

  private double widestGap(End a, End b, double size) {
    if (!a.declared.isEmpty() && !b.declared.isEmpty()) {
      return tolerance.loose();
    }
    return b.isPipeEnd() ? tolerance.facing(size) : tolerance.gasket(size);
  }

  private double deepestOverlap(End a, End b) {
    return b.isPipeEnd() ? depth(a) : Math.min(a.diameter, b.diameter);
  }

  /** How far a pipe may reach in: the depth of a socket, or to the middle of a fitting. */
  private double depth(End opening) {
    Vec3 middle = opening.owner.middle();
    double toMiddle = middle == null || !opening.owner.isInLine() ? 0 : -opening.ahead(middle);
    return Math.min(DEEPEST, Math.max(toMiddle, 0) + opening.diameter) + tolerance.tight();
  }

  /** A flange is up to five times as wide as its pipe; a bolt hole or a stem is far narrower. */
  private static boolean sizesAgree(End a, End b) {
    return a.diameter == 0
        || b.diameter == 0
        || (a.diameter <= 6 * b.diameter
            && a.diameter >= (b.isPipeEnd() ? 0.4 : 0.16) * b.diameter);
  }

  /** Whether the parts face each other, and are not thin ones that stand back to back. */
  private static boolean areInOrder(End a, End b) {
    Vec3 own = a.owner.middle();
    Vec3 other = b.owner.middle();
    return own == null
        || other == null
        || a.ahead(b.position) > -Tolerance.SAME
        || a.ahead(other) > a.ahead(own);
  }

  /** Whether a port with no direction is on the side of its fitting that an end arrives at. */
  private static boolean isNearSide(End arriving, End port) {
    for (End other : port.owner.isInLine() ? port.owner.ends : List.<End>of()) {
      if (arriving.ahead(other.position) < arriving.ahead(port.position) - 1e-4
          && arriving.aside(other.position) <= Tolerance.SAME) {
        return false;
      }
    }
    return true;
  }

  private void take(List<Match> matches) {
    for (Match match : matches.stream().sorted(Match.BEST_FIRST).toList()) {
      End a = match.a();
      End b = match.b();
      if (isAvailable(a) && isAvailable(b) && a.owner.tieTo(b.owner) == null) {
        double gap =
            a.direction != null && a.ahead(b.position) < 0 ? a.aside(b.position) : a.distance(b);
        if (a.source == End.Source.OPENING && b.isPipeEnd() && a.ahead(b.position) < 0) {
          // In a socket, the joint is where the pipe ends.
          Legs.seat(a, b.position);
        }
        boolean ports = Legs.isDeclared(a) && Legs.isDeclared(b);
        assembly.join(a, b, ports ? Joint.Basis.COINCIDENT_PORTS : Joint.Basis.GEOMETRY, gap);
      }
    }
  }

  private static boolean isAvailable(End end) {
    return end.isFree() && (end.isPipeEnd() || !Legs.isTaken(end));
  }
}
