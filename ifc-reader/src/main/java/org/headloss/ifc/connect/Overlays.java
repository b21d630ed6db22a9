package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Parts that are drawn over a pipe with no break in it. A saddle tee is a tap. A valve cannot be
 * put on the path, so its loss would be missed, and that is an error.
 */
final class Overlays {
  /** A valve, and the pipe that runs through it. */
  record Overlaid(Member valve, Member pipe, Vec3 position) {}

  private static final double PARALLEL = Math.sin(Math.toRadians(5));

  private Overlays() {}

  /** Joins the tees, and gives the valves. */
  static List<Overlaid> join(Assembly assembly) {
    List<End> open = new ArrayList<>();
    for (Member member : assembly.members) {
      if (member.isInLine()
          && member.joinedEnds() < member.usualPorts()
          && member.joinedEnds() < 2) {
        open.addAll(member.openings());
      }
    }
    List<Overlaid> valves = new ArrayList<>();
    EndIndex index = new EndIndex(open);
    boolean[] done = new boolean[assembly.members.size()];
    for (Member pipe : open.isEmpty() ? List.<Member>of() : assembly.members) {
      Shape.Tube tube = pipe.tube;
      if (tube == null) {
        continue;
      }
      for (End opening : index.beside(tube, pipe.diameter())) {
        Member part = opening.owner;
        End opposite =
            done[part.index] || pipe.tieTo(part) != null ? null : opposite(opening, pipe, tube);
        if (opposite != null) {
          done[part.index] = true;
          Foot foot = Foot.on(tube, opening.position.towards(opposite.position, 0.5));
          if (hasLoss(part.piece.kind()) && part.joinedEnds() == 0) {
            valves.add(new Overlaid(part, pipe, foot.position()));
          } else if (!hasLoss(part.piece.kind()) && part.joinedEnds() == 1) {
            tap(assembly, pipe, tube, part);
          }
        }
      }
    }
    return valves;
  }

  private static boolean hasLoss(PartKind kind) {
    return kind.isValve() || kind == PartKind.STRAINER;
  }

  /** The opening by which the pipe leaves the part, if it enters by this one. */
  private static @Nullable End opposite(End opening, Member pipe, Shape.Tube tube) {
    if (encircles(opening, pipe, tube)) {
      for (End other : opening.owner.openings()) {
        boolean behind = opening.ahead(other.position) < -pipe.diameter() / 2;
        if (behind && opening.turn(other) < 0.1 && encircles(other, pipe, tube)) {
          return other;
        }
      }
    }
    return null;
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
