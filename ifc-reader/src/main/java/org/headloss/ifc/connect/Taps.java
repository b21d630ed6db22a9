package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.PartKind;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** Joins an end that stops within a pipe's wall, aimed at its axis, as a branch of that pipe. */
final class Taps {
  private static final double LEAST_SINE = Math.sin(Math.toRadians(25));

  private Taps() {}

  static void join(Assembly assembly) {
    List<End> branches = assembly.freeEnds();
    for (Member member : assembly.members) {
      if (member.kind == PartKind.SPRINKLER && member.ends.isEmpty()) {
        branches.addAll(Legs.unused(member));
      }
    }
    if (branches.isEmpty()) {
      return;
    }
    EndIndex index = new EndIndex(branches);
    List<Match> matches = new ArrayList<>();
    for (Member host : assembly.members) {
      if (host.tube != null) {
        for (End branch : index.beside(host.tube, host.diameter() + assembly.tolerance.tight())) {
          Match match = match(host, host.tube, branch, assembly.tolerance);
          if (match != null) {
            matches.add(match);
          }
        }
      }
    }
    matches.sort(Match.BEST_FIRST);
    for (Match match : matches) {
      End branch = match.b();
      Member host = match.a().owner;
      if (branch.isFree() && host.tieTo(branch.owner) == null) {
        double gap = Math.max(0, match.cost() - host.diameter() / 2);
        assembly.join(match.a(), branch, Joint.Basis.GEOMETRY, gap);
      }
    }
  }

  private static @Nullable Match match(
      Member host, Shape.Tube tube, End branch, Tolerance tolerance) {
    if (branch.owner.equals(host) || isOversized(branch, host)) {
      return null;
    }
    Foot foot = Foot.on(tube, branch.position);
    double radius = host.diameter() / 2;

    if (branch.direction != null) {
      double sine = branch.direction.cross(foot.tangent()).length();
      Meeting meeting =
          Meeting.of(branch.position, branch.direction, foot.position(), foot.tangent());
      if (sine < LEAST_SINE
          || meeting == null
          || meeting.miss() > Math.max(tolerance.tight(), 0.51 * radius)) {
        return null;
      }
    } else if (!branch.owner.kind.isOutlet() && branch.owner.joinedEnds() == 0) {
      return null;
    }
    return foot.distance() <= radius + tolerance.tight() && !isAtEnd(host, foot, branch, tolerance)
        ? new Match(foot.tap(host, branch), branch, foot.distance())
        : null;
  }

  /** A pipe does not branch from a narrower one. */
  private static boolean isOversized(End branch, Member host) {
    return branch.isPipeEnd() && host.diameter() > 0 && branch.diameter > 1.1 * host.diameter();
  }

  /** At a pipe's end, a branch is a corner or a junction of ends, and not a tap. */
  private static boolean isAtEnd(Member host, Foot foot, End branch, Tolerance tolerance) {
    End end = host.ends.get(foot.station() < 0.5 ? 0 : 1);
    return end.position.distance(foot.position()) <= PipeEnds.reach(branch, tolerance);
  }
}
