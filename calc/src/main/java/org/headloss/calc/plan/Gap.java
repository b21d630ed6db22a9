package org.headloss.calc.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.space.Vec3;

/** The narrowest gap between the open ends of two sets of parts. */
public record Gap(int partA, int partB, Vec3 position, double width) {
  /** Enough pairs for any real break; beyond them the nearest of those tried will do. */
  private static final int MOST_PAIRS = 4_000_000;

  private record End(int part, Vec3 position) {}

  public static Optional<Gap> between(
      Pipework pipework, Collection<Integer> first, Collection<Integer> second) {
    List<End> others = ends(pipework, second);
    Gap best = null;
    long tried = 0;
    for (End a : others.isEmpty() ? others : ends(pipework, first)) {
      for (End b : others) {
        double width = a.position().distance(b.position());
        if (best == null || width < best.width()) {
          best = new Gap(a.part(), b.part(), a.position().towards(b.position(), 0.5), width);
        }
      }
      tried += others.size();
      if (tried > MOST_PAIRS) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<End> ends(Pipework pipework, Collection<Integer> parts) {
    List<End> ends = new ArrayList<>();
    for (int index : parts) {
      Part part = pipework.part(index);
      if (part.ports().isEmpty()) {
        ends.add(new End(index, part.centre()));
      }
      for (int port = 0; port < part.ports().size(); port++) {
        if (pipework.isOpen(index, port)) {
          ends.add(new End(index, part.ports().get(port).position()));
        }
      }
    }
    return ends;
  }
}
