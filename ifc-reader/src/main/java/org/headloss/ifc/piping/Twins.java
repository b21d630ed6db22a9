package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.connect.DeclaredPort;
import org.headloss.ifc.geometry.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds parts that are there twice, in one file or in several, and keeps one of each. A doubled
 * pipe would otherwise be a parallel path, and lose a quarter of what it should. The one that is
 * kept takes over the other's ports, so that no link is lost.
 */
final class Twins {
  static final double TOLERANCE = 0.002;

  /** A draft and the points by which it is recognised: its ends, its ports or its box. */
  private record Placed(int index, Draft draft, List<Vec3> points, Vec3 middle) {}

  private Twins() {}

  /** The drafts, which are in the order of their GlobalIds, without their doubles. */
  static List<Draft> merge(List<Draft> drafts, Remarks remarks) {
    List<Placed> placed =
        IntStream.range(0, drafts.size())
            .parallel()
            .mapToObj(i -> place(i, drafts.get(i)))
            .filter(one -> !one.points.isEmpty())
            .toList();
    HPRtree index = new HPRtree();
    placed.forEach(one -> index.insert(envelope(one.middle, 0), one));
    Set<Draft> dropped = new HashSet<>();
    for (Placed one : placed) {
      index.query(
          envelope(one.middle, 3 * TOLERANCE),
          item -> {
            Placed other = (Placed) item;
            if (other.index > one.index
                && !dropped.contains(one.draft)
                && !dropped.contains(other.draft)
                && coincide(one, other)) {
              dropped.add(mergePair(one.draft, other.draft, remarks));
            }
          });
    }
    return withoutRepeatedIds(drafts, dropped, remarks);
  }

  private static List<Draft> withoutRepeatedIds(
      List<Draft> drafts, Set<Draft> dropped, Remarks remarks) {
    List<Draft> kept = new ArrayList<>(drafts.size());
    Draft last = null;
    for (Draft draft : drafts) {
      if (dropped.contains(draft)) {
        continue;
      }
      if (last != null && last.globalId().equals(draft.globalId())) {
        // One file may hold the part without its body, or without its ports.
        if (file(last) != file(draft)
            && (isBodiless(last) || isBodiless(draft) || haveOneBody(last, draft))) {
          Draft keep = isBodiless(draft) ? last : draft;
          takePorts(keep, keep.equals(last) ? draft : last);
          kept.set(kept.size() - 1, keep);
          last = keep;
          continue;
        }
        remarks.add(PipingFinding.DUPLICATE_GLOBAL_ID, draft);
      }
      kept.add(draft);
      last = draft;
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
    return others.stream()
        .allMatch(other -> points.stream().anyMatch(point -> point.distance(other) <= tolerance));
  }

  private static Placed place(int index, Draft draft) {
    List<Vec3> points = points(draft);
    Vec3 sum = Vec3.ZERO;
    for (Vec3 point : points) {
      sum = sum.plus(point);
    }
    return new Placed(index, draft, points, sum.times(1.0 / Math.max(1, points.size())));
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

  /** The index is flat, so height is folded in: storeys repeat in plan. */
  static Envelope envelope(Vec3 point, double margin) {
    double x = point.x() + 0.618 * point.z();
    double y = point.y() + 0.414 * point.z();
    return new Envelope(x - margin, x + margin, y - margin, y + margin);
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

  private static boolean isBodiless(Draft draft) {
    return draft.shape.get() instanceof Shape.Unmeasured unmeasured
        && unmeasured.fault() == Shape.Fault.ABSENT;
  }

  private static int file(Draft draft) {
    return draft.element.identity().file();
  }
}
