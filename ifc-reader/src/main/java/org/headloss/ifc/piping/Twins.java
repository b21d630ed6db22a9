package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.connect.DeclaredPort;
import org.headloss.ifc.geometry.Shape;

/**
 * Finds parts that are there twice, in one file or in several, and keeps one of each. A doubled
 * pipe would otherwise be a parallel path, and lose a quarter of what it should. The one that is
 * kept takes over the other's ports, so that no link is lost.
 */
final class Twins {
  static final double TOLERANCE = 0.002;

  /** No building is laid out along this, so few parts are equally far along it. */
  private static final Vec3 SWEEP = new Vec3(0.8147, 0.4619, 0.3491).unit();

  /**
   * A draft and the points by which it is recognised: its ends, its ports or its box.
   *
   * @param rank how far their middle is along {@link #SWEEP}
   */
  private record Placed(int index, Draft draft, List<Vec3> points, double rank) {}

  private Twins() {}

  /** The drafts without their doubles. */
  static List<Draft> merge(List<Draft> drafts, Remarks remarks) {
    List<Placed> placed =
        IntStream.range(0, drafts.size())
            .parallel()
            .mapToObj(i -> place(i, drafts.get(i)))
            .filter(one -> !one.points.isEmpty())
            .sorted(Comparator.comparingDouble(Placed::rank))
            .toList();
    Set<Draft> dropped = new HashSet<>();
    for (int i = 0; i < placed.size(); i++) {
      Placed one = placed.get(i);
      for (int j = i + 1; j < placed.size() && placed.get(j).rank - one.rank <= TOLERANCE; j++) {
        Placed other = placed.get(j);
        if (!dropped.isEmpty() && dropped.contains(one.draft)) {
          break;
        }
        if (coincide(one, other) && !dropped.contains(other.draft)) {
          boolean inOrder = one.index < other.index;
          dropped.add(
              mergePair(
                  inOrder ? one.draft : other.draft, inOrder ? other.draft : one.draft, remarks));
        }
      }
    }
    return withoutRepeatedIds(drafts, dropped, remarks);
  }

  private static List<Draft> withoutRepeatedIds(
      List<Draft> drafts, Set<Draft> dropped, Remarks remarks) {
    List<Draft> kept = new ArrayList<>(drafts.size());
    Map<String, Integer> places = new HashMap<>(2 * drafts.size());
    for (Draft draft : drafts) {
      if (dropped.contains(draft)) {
        continue;
      }
      Integer place = places.putIfAbsent(draft.globalId(), kept.size());
      if (place != null) {
        Draft last = kept.get(place);
        // One file may hold the part without its body, or without its ports.
        if (file(last) != file(draft)
            && (last.isBodiless() || draft.isBodiless() || haveOneBody(last, draft))) {
          Draft keep = draft.isBodiless() ? last : draft;
          takePorts(keep, keep.equals(last) ? draft : last);
          kept.set(place, keep);
          continue;
        }
        remarks.add(PipingFinding.DUPLICATE_GLOBAL_ID, draft);
        places.put(draft.globalId(), kept.size());
      }
      kept.add(draft);
    }
    return kept;
  }

  /**
   * Keeps the narrower, which is the pipe if the other is its insulation, and returns the other.
   */
  private static Draft mergePair(Draft first, Draft second, Remarks remarks) {
    Comparator<Draft> worth =
        Comparator.comparingDouble(Twins::width)
            .thenComparing(draft -> draft.overrides.paths().isEmpty())
            .thenComparing(draft -> draft.tentative)
            .thenComparingInt(draft -> -draft.declared.size());
    Draft keep = worth.compare(first, second) <= 0 ? first : second;
    Draft drop = keep.equals(first) ? second : first;
    takePorts(keep, drop);
    if (file(first) == file(second) || !first.globalId().equals(second.globalId())) {
      remarks.add(PipingFinding.DRAWN_TWICE, drop);
    }
    return drop;
  }

  private static void takePorts(Draft keep, Draft drop) {
    List<DeclaredPort> ports = new ArrayList<>(keep.declared);
    ports.addAll(drop.declared);
    keep.declared = ports;
    keep.spansFiles |= file(keep) != file(drop) && !drop.declared.isEmpty();
  }

  private static boolean coincide(Placed one, Placed other) {
    return one.draft.kind == other.draft.kind
        && covers(one.points, other.points)
        && covers(other.points, one.points);
  }

  private static boolean covers(List<Vec3> points, List<Vec3> others) {
    // Thin parts, such as two flanges back to back, are closer together than the tolerance.
    double span = points.get(0).distance(points.get(points.size() - 1));
    double tolerance = span > 0 ? Math.min(TOLERANCE, span / 4) : TOLERANCE;
    for (Vec3 other : others) {
      boolean met = false;
      for (int i = 0; i < points.size() && !met; i++) {
        met = points.get(i).distance(other) <= tolerance;
      }
      if (!met) {
        return false;
      }
    }
    return true;
  }

  private static Placed place(int index, Draft draft) {
    List<Vec3> points = points(draft);
    Vec3 sum = Vec3.ZERO;
    for (Vec3 point : points) {
      sum = sum.plus(point);
    }
    return new Placed(index, draft, points, sum.dot(SWEEP) / Math.max(1, points.size()));
  }

  private static List<Vec3> points(Draft draft) {
    Shape.Tube tube = draft.tube();
    if (tube != null) {
      return tube.axis();
    }
    List<Vec3> ports = new ArrayList<>(draft.declared.size());
    for (DeclaredPort port : draft.declared) {
      Vec3 position = port.position();
      if (position != null) {
        ports.add(position);
      }
    }
    if (!ports.isEmpty() || !(draft.shape.get() instanceof Shape.Body body)) {
      return ports;
    }
    body.openings().forEach(opening -> ports.add(opening.centre()));
    ports.add(body.bounds().centre());
    return ports;
  }

  private static double width(Draft draft) {
    Shape.Tube tube = draft.tube();
    return tube == null ? 0 : Math.rint(tube.outer().orElse(0) * 1e4);
  }

  private static boolean haveOneBody(Draft one, Draft other) {
    return one.kind == other.kind
        && one.shape.get() instanceof Shape.Body a
        && other.shape.get() instanceof Shape.Body b
        && a.bounds().centre().distance(b.bounds().centre()) <= TOLERANCE;
  }

  private static int file(Draft draft) {
    return draft.element.identity().file();
  }
}
