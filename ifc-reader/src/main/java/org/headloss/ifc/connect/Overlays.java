package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;

/**
 * Parts that are drawn over a pipe with no break in it, or over a joint that the model makes
 * without them. A saddle tee is a tap. A valve cannot be put on the path, and is reported.
 */
final class Overlays {
  /**
   * A valve that is joined to nothing, and a pipe within it.
   *
   * @param through whether the pipe runs right through, or ends within the valve
   */
  record Overlaid(Member valve, Member pipe, Vec3 position, boolean through) {}

  private static final double PARALLEL = Math.sin(Math.toRadians(5));

  private Overlays() {}

  /** Joins the tees, and gives the valves. */
  static List<Overlaid> join(Assembly assembly) {
    List<End> open = new ArrayList<>();
    for (Member member : assembly.members) {
      int joined = member.joinedEnds();
      if (member.isInLine()
          && joined == (hasLoss(member) ? 0 : 1)
          && joined < member.usualPorts()) {
        member.openings().stream().filter(Legs::isOutermost).forEach(open::add);
      }
    }
    List<Overlaid> valves = new ArrayList<>();
    EndIndex index = new EndIndex(open);
    Set<Member> done = new HashSet<>();
    for (Member pipe : open.isEmpty() ? List.<Member>of() : assembly.members) {
      Shape.Tube tube = pipe.tube;
      if (tube == null) {
        continue;
      }
      for (End opening : index.beside(tube, pipe.diameter())) {
        Member part = opening.owner;
        if (encircles(opening, pipe, tube) && pipe.tieTo(part) == null && done.add(part)) {
          boolean through = runsThrough(opening, pipe, tube);
          if (hasLoss(part)) {
            valves.add(new Overlaid(part, pipe, Objects.requireNonNull(part.middle()), through));
          } else if (through) {
            tap(assembly, pipe, tube, part);
          }
        }
      }
    }
    return valves;
  }

  private static boolean hasLoss(Member member) {
    return member.kind.isValve() || member.kind == PartKind.STRAINER;
  }

  /** Whether a pipe that enters a part by an opening leaves it by the opposite one. */
  private static boolean runsThrough(End opening, Member pipe, Shape.Tube tube) {
    for (End other : opening.owner.openings()) {
      boolean opposite = opening.turn(other) < 0.1 && opening.ahead(other.position) < 0;
      if (opposite && Legs.isOutermost(other) && encircles(other, pipe, tube)) {
        return true;
      }
    }
    return false;
  }

  private static boolean encircles(End opening, Member pipe, Shape.Tube tube) {
    Foot foot = Foot.on(tube, opening.position);
    return opening.direction != null
        && opening.diameter >= 0.8 * pipe.diameter()
        && foot.distance() <= Math.max(Tolerance.SAME, pipe.diameter() / 10)
        && foot.tangent().cross(opening.direction).length() < PARALLEL;
  }

  /** The tee's run is the pipe itself, so all that is left of it is its branch. */
  private static void tap(Assembly assembly, Member pipe, Shape.Tube tube, Member tee) {
    End branch = tee.ends.stream().filter(end -> !end.isFree()).findFirst().orElseThrow();
    Foot foot = Foot.on(tube, branch.position);
    if (foot.distance() > pipe.diameter() / 4) {
      tee.ends.removeIf(End::isFree);
      tee.complete = true;
      Vec3 inward = foot.position().minus(branch.position).unit();
      End root = new End(tee, End.Source.PARTNER, foot.position(), inward, branch.diameter);
      assembly.join(foot.tap(pipe, root), root, Joint.Basis.GEOMETRY, 0);
    }
  }
}
