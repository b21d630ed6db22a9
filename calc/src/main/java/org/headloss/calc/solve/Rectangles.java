package org.headloss.calc.solve;

import static org.headloss.calc.solve.Spacing.SAME_LINE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.solve.DesignArea.Head;
import org.headloss.calc.space.Vec3;

/**
 * The design areas that have a given head at a corner. An area takes the heads within 1.2·√area
 * along the branch lines, line after line, until their coverage makes up the area. The last line
 * may be needed in part only.
 */
final class Rectangles {
  /** The ways in which an area can run from its corner: either way along, either way across. */
  static final int WAYS = 4;

  /** Lengths closer than this, m, are equal. */
  private static final double ROUNDING = 1e-3;

  /** A head, measured from the corner. */
  private record Spot(int head, double along, double across) {}

  private final List<Head> heads;
  private final double area;
  private final double side;
  private final int[][] storeyOf;
  private final Vec3[] directions;

  Rectangles(List<Head> heads, double area) {
    this.heads = heads;
    // Coverage measured from a model is a hair off, which must not cost or add a whole head.
    this.area = area * (1 - 1e-6);
    side = 1.2 * Math.sqrt(area) - ROUNDING;
    storeyOf = new int[heads.size()][];
    directions = new Vec3[heads.size()];
    Map<Integer, List<Integer>> levels = new HashMap<>();
    for (int i = 0; i < heads.size(); i++) {
      levels.computeIfAbsent(heads.get(i).level(), level -> new ArrayList<>()).add(i);
      directions[i] = Spacing.inPlan(heads.get(i).branchDirection());
    }
    for (List<Integer> level : levels.values()) {
      int[] storey = level.stream().mapToInt(head -> head).toArray();
      Vec3 usual =
          level.stream()
              .map(head -> directions[head])
              .filter(direction -> direction.length() > 0)
              .findFirst()
              .orElse(Vec3.X);
      for (int head : storey) {
        storeyOf[head] = storey;
        directions[head] = directions[head].length() > 0 ? directions[head] : usual;
      }
    }
  }

  /** About how many heads an area holds. */
  int typicalSize() {
    double coverage = heads.stream().mapToDouble(Head::coverage).average().orElseThrow();
    return (int) Math.min(heads.size(), Math.ceil(area / coverage));
  }

  /** The work of one call of {@link #at}. */
  int effort(int corner) {
    return 20 + storeyOf[corner].length / 20;
  }

  /**
   * The area that runs one way from a corner: one set for each position of the last line's part.
   */
  List<int[]> at(int corner, int way) {
    Vec3 along = directions[corner].times(way % 2 == 0 ? 1 : -1);
    Vec3 across = Vec3.Z.cross(directions[corner]).times(way < 2 ? 1 : -1);
    double start = start(corner, along, across);
    List<Spot> taken = new ArrayList<>();
    List<Spot> strip = spots(corner, along, across, start - SAME_LINE, start + side);
    for (List<Spot> line : lines(strip)) {
      if (covered(taken) + covered(line) >= area) {
        return withPartOf(line, taken);
      }
      taken.addAll(line);
    }
    List<Spot> rest =
        spots(corner, along, across, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    rest.removeIf(spot -> spot.along() >= start - SAME_LINE && spot.along() < start + side);
    return List.of(widened(taken, rest, start + side / 2));
  }

  /** Where the side begins: at the corner, or before it if the corner's line ends too soon. */
  private double start(int corner, Vec3 along, Vec3 across) {
    List<Spot> line = spots(corner, along, across, -side, side);
    line.removeIf(spot -> Math.abs(spot.across()) > SAME_LINE);
    double end = 0;
    for (Spot spot : line) {
      end = Math.max(end, spot.along());
    }
    double start = 0;
    for (Spot spot : line) {
      start = spot.along() > end - side ? Math.min(start, spot.along()) : start;
    }
    return start;
  }

  /** The heads of the corner's storey that lie within a range along one axis. */
  private List<Spot> spots(int corner, Vec3 along, Vec3 across, double from, double to) {
    Vec3 origin = heads.get(corner).position();
    List<Spot> spots = new ArrayList<>();
    for (int head : storeyOf[corner]) {
      Vec3 at = heads.get(head).position();
      double x = at.x() - origin.x();
      double y = at.y() - origin.y();
      double distance = x * along.x() + y * along.y();
      if (distance >= from && distance < to) {
        spots.add(new Spot(head, distance, x * across.x() + y * across.y()));
      }
    }
    return spots;
  }

  /** The lines from the corner's onwards, and then, for where the floor ends, those behind it. */
  private List<List<Spot>> lines(List<Spot> strip) {
    strip.sort(
        Comparator.comparingDouble(
            spot -> spot.across() >= -SAME_LINE ? spot.across() : 1e6 - spot.across()));
    List<List<Spot>> lines = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= strip.size(); i++) {
      if (i == strip.size()
          || Math.abs(strip.get(i).across() - strip.get(first).across()) > 2 * SAME_LINE) {
        lines.add(strip.subList(first, i));
        first = i;
      }
    }
    return lines;
  }

  private List<int[]> withPartOf(List<Spot> line, List<Spot> taken) {
    line.sort(Comparator.comparingDouble(Spot::along));
    double lacking = area - covered(taken);
    List<int[]> sets = new ArrayList<>();
    for (int first = 0; first < line.size(); first++) {
      int end = first + 1;
      while (end < line.size() && covered(line.subList(first, end)) < lacking) {
        end++;
      }
      if (first == 0 || covered(line.subList(first, end)) >= lacking) {
        sets.add(setOf(taken, line.subList(first, end)));
      }
    }
    return sets;
  }

  /** Where the floor is too narrow for the rectangle, the area grows along the lines. */
  private int[] widened(List<Spot> taken, List<Spot> rest, double middle) {
    rest.sort(
        Comparator.<Spot>comparingDouble(
                spot -> Math.rint(Math.abs(spot.along() - middle) / (10 * ROUNDING)))
            .thenComparingDouble(spot -> Math.abs(spot.across())));
    double covered = covered(taken);
    int count = 0;
    while (count < rest.size() && covered < area) {
      covered += heads.get(rest.get(count++).head()).coverage();
    }
    return setOf(taken, rest.subList(0, count));
  }

  private double covered(List<Spot> spots) {
    double sum = 0;
    for (Spot spot : spots) {
      sum += heads.get(spot.head()).coverage();
    }
    return sum;
  }

  private static int[] setOf(List<Spot> some, List<Spot> more) {
    int[] set = new int[some.size() + more.size()];
    Arrays.setAll(set, i -> (i < some.size() ? some.get(i) : more.get(i - some.size())).head());
    return set;
  }
}
