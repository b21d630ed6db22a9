package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.headloss.calc.network.Joint;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;

/** Joins pipe ends that meet with no fitting: in line, at a corner, or three and more together. */
final class PipeEnds {
  /** Pipes that turn back more than this lie side by side, or are one pipe drawn twice. */
  private static final double MOST_TURN = Math.toRadians(160);

  private static final double MOST_KINK = Math.toRadians(11);

  private static final double MOST_OVERLAP = 1.01;

  private final Assembly assembly;
  private final Tolerance tolerance;
  private final EndIndex index;

  private PipeEnds(Assembly assembly, List<End> ends) {
    this.assembly = assembly;
    this.tolerance = assembly.tolerance;
    this.index = new EndIndex(ends);
  }

  static void join(Assembly assembly) {
    List<End> ends = new ArrayList<>();
    for (Member member : assembly.members) {
      for (End end : member.ends) {
        if (end.isPipeEnd() && hasNoFitting(end)) {
          ends.add(end);
        }
      }
    }
    PipeEnds pipeEnds = new PipeEnds(assembly, ends);
    for (End end : ends) {
      if (end.isFree()) {
        pipeEnds.joinAround(end);
      }
    }
    for (End end : ends) {
      if (end.isFree() && end.owner.tube != null) {
        pipeEnds.joinOverlapping(end, end.owner.tube);
      }
    }
  }

  /**
   * Joins a pipe to one of its size that runs on within it, as risers do that are drawn storey by
   * storey. The overlap then counts twice, which is the cautious way.
   */
  private void joinOverlapping(End end, Shape.Tube tube) {
    List<Match> matches = new ArrayList<>();
    Vec3 back = end.position.minus(tube.outward(end.owner.ends.indexOf(end)).times(MOST_OVERLAP));
    for (End other : index.along(end.position, back, Tolerance.SAME)) {
      double overlap = -end.ahead(other.position);
      boolean twin =
          Math.abs(overlap - length(end)) + Math.abs(overlap - length(other)) < Tolerance.WIDE;
      if (other.isFree()
          && !other.owner.equals(end.owner)
          && end.turn(other) < 0.01
          && isAlike(end, other)
          && end.aside(other.position) <= Tolerance.SAME
          && overlap > 0
          && overlap < Math.min(MOST_OVERLAP, straight(end) + straight(other) - Tolerance.WIDE)
          && !twin) {
        matches.add(new Match(end, other, overlap));
      }
    }
    matches.stream().min(Match.BEST_FIRST).ifPresent(match -> join(end, match.b()));
  }

  /** How far a pipe runs straight back from its end. */
  private static double straight(End end) {
    Shape.Tube tube = end.owner.tube;
    if (tube == null) {
      return 0;
    }
    int next = end.equals(end.owner.ends.get(0)) ? 1 : tube.axis().size() - 2;
    return end.position.distance(tube.axis().get(next));
  }

  private static boolean isAlike(End a, End b) {
    return Math.abs(a.diameter - b.diameter) <= 0.05 * Math.min(a.diameter, b.diameter);
  }

  /** How far from the point where axes meet another pipe may end: at this one's wall. */
  static double reach(End end, Tolerance tolerance) {
    return 0.51 * end.diameter + tolerance.tight();
  }

  private static boolean hasNoFitting(End end) {
    for (Tie tie : end.ties) {
      if (!tie.other(end).isPipeEnd()) {
        return false;
      }
    }
    return true;
  }

  /** Joins all the ends that meet where this one is, the nearest and straightest pair first. */
  private void joinAround(End start) {
    List<End> group = new ArrayList<>(List.of(start));
    Set<End> seen = new HashSet<>(group);
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      End a = group.get(i);
      for (End b : index.near(a.position, 2 * a.diameter + 2 * tolerance.loose())) {
        if (!a.owner.equals(b.owner) && meet(a, b)) {
          matches.add(new Match(a, b, a.distance(b) + 1e-3 * a.turn(b)));
          if (seen.add(b)) {
            group.add(b);
          }
        }
      }
    }
    matches.sort(Match.BEST_FIRST);
    // Ends join a joint that exists before they start one, so that four ends make a cross.
    for (int round = 0; round < group.size() && !matches.isEmpty(); round++) {
      Match next = next(matches);
      if (next.a().isFree() || next.b().isFree()) {
        join(next.a(), next.b());
      }
      matches.removeIf(match -> !canJoin(match.a(), match.b()));
    }
  }

  private static Match next(List<Match> matches) {
    for (Match match : matches) {
      if (match.a().isFree() != match.b().isFree() && canJoin(match.a(), match.b())) {
        return match;
      }
    }
    return matches.get(0);
  }

  private void join(End a, End b) {
    if (canJoin(a, b)) {
      boolean ports = !a.declared.isEmpty() && !b.declared.isEmpty();
      boolean overlap = a.turn(b) <= MOST_KINK && a.ahead(b.position) < 0;
      double gap = overlap ? a.aside(b.position) : a.distance(b);
      assembly.join(a, b, ports ? Joint.Basis.COINCIDENT_PORTS : Joint.Basis.GEOMETRY, gap);
    }
  }

  private static boolean canJoin(End a, End b) {
    return (a.isFree() || b.isFree())
        && a.owner.tieTo(b.owner) == null
        && !doubles(a, b)
        && !doubles(b, a);
  }

  /** Whether an end runs the same way as one that the hub is joined to. */
  private static boolean doubles(End end, End hub) {
    for (Tie tie : hub.ties) {
      if (end.turn(tie.other(hub)) > MOST_TURN) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(End a, End b) {
    double turn = a.turn(b);
    if (turn > MOST_TURN) {
      return false;
    }
    if (a.distance(b) <= tolerance.tight()) {
      return true;
    }
    return turn <= MOST_KINK ? meetInLine(a, b) : meetAtCorner(a, b);
  }

  private boolean meetInLine(End a, End b) {
    double size = Math.min(a.diameter, b.diameter);

    boolean ports = !a.declared.isEmpty() && !b.declared.isEmpty();
    // Between pipes of two sizes, a gap is a missing reducer.
    double widest =
        !isAlike(a, b) ? tolerance.tight() : ports ? tolerance.loose() : tolerance.facing(size);
    double gap = a.ahead(b.position);
    return a.aside(b.position) <= Math.max(tolerance.tight(), 0.26 * size)
        && gap <= widest
        && -gap <= Math.min(Math.max(size, widest), Math.min(length(a), length(b)) / 2);
  }

  /** Where an elbow or a tee is missing, every pipe stops short of the corner. */
  private boolean meetAtCorner(End a, End b) {
    Meeting corner = Meeting.of(a, b);
    return corner != null
        && corner.miss() <= Math.max(tolerance.tight(), 0.26 * Math.min(a.diameter, b.diameter))
        && Math.min(corner.first(), corner.second()) <= tolerance.tight() / 2
        && Math.abs(corner.first()) <= reach(b, tolerance)
        && Math.abs(corner.second()) <= reach(a, tolerance);
  }

  private static double length(End end) {
    return end.owner.tube == null ? 0 : end.owner.tube.length();
  }
}
