package org.headloss.calc.assess;

import static org.headloss.calc.units.Dimension.AREA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.headloss.calc.network.Figure;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.solve.DesignArea;
import org.headloss.calc.space.Vec3;

/** How a system's outlets are arranged: by zone, by storey, and along branch lines. */
final class Layout {
  /** Outlets with no other between them over this height are on different storeys, m. */
  private static final double STOREY_GAP = 2;

  /** A level pipe this long is a branch line, and a shorter one an arm to a head, m. */
  private static final double BRANCH_LINE = 1;

  private static final int NEARBY_PARTS = 16;

  private Layout() {}

  /** The outlets behind each deluge valve, or with none, behind each flow detector. */
  static List<List<Integer>> zones(Job job) {
    Set<Integer> outlets = new HashSet<>(job.plan().outlets());
    BitSet seen = new BitSet();
    List<List<Integer>> zones = new ArrayList<>();
    for (int outlet : job.plan().outlets()) {
      if (!seen.get(outlet)) {
        zones.add(
            around(job, outlet, seen, Integer.MAX_VALUE).stream()
                .filter(outlets::contains)
                .sorted()
                .toList());
      }
    }
    return zones;
  }

  /** The outlets of each storey, told by name and by height. */
  static List<List<Integer>> storeys(Job job) {
    List<Integer> outlets = new ArrayList<>(job.plan().outlets());
    outlets.sort(
        Comparator.<Integer, String>comparing(part -> job.part(part).identity().storey())
            .thenComparingDouble(part -> job.part(part).centre().z()));
    List<List<Integer>> storeys = new ArrayList<>();
    Part previous = null;
    for (int outlet : outlets) {
      Part part = job.part(outlet);
      if (previous == null
          || !previous.identity().storey().equals(part.identity().storey())
          || part.centre().z() - previous.centre().z() > STOREY_GAP) {
        storeys.add(new ArrayList<>());
      }
      storeys.get(storeys.size() - 1).add(outlet);
      previous = part;
    }
    return joinedByHeight(job, storeys);
  }

  /** Exporters often put some of one ceiling's heads in the storey above. */
  private static List<List<Integer>> joinedByHeight(Job job, List<List<Integer>> storeys) {
    ToDoubleFunction<List<Integer>> middle =
        outlets -> job.part(outlets.get(outlets.size() / 2)).centre().z();
    storeys.sort(Comparator.comparingDouble(middle));
    List<List<Integer>> joined = new ArrayList<>();
    double height = Double.NEGATIVE_INFINITY;
    for (List<Integer> storey : storeys) {
      if (middle.applyAsDouble(storey) - height > STOREY_GAP / 2) {
        height = middle.applyAsDouble(storey);
        joined.add(new ArrayList<>());
      }
      joined.get(joined.size() - 1).addAll(storey);
    }
    return joined;
  }

  /** Each head's place, branch line and floor area; the area is NaN where no head's is known. */
  static Map<Integer, DesignArea.Head> heads(Job job) {
    List<Integer> outlets = new ArrayList<>();
    int[] levels = new int[job.plan().outlets().size()];
    List<List<Integer>> storeys = storeys(job);
    for (int level = 0; level < storeys.size(); level++) {
      for (int outlet : storeys.get(level)) {
        levels[outlets.size()] = level;
        outlets.add(outlet);
      }
    }
    List<Vec3> positions = outlets.stream().map(outlet -> job.part(outlet).centre()).toList();
    List<Vec3> lines = outlets.stream().map(outlet -> branchLine(job, outlet)).toList();
    Optional<Double> stated = job.given().find(SystemKeys.COVERAGE);
    double[] spaced =
        stated.isPresent()
            ? new double[levels.length]
            : DesignArea.coverage(positions, levels, lines);
    double[] coverage = new double[levels.length];
    Arrays.setAll(
        coverage,
        i -> stated.orElse(job.part(outlets.get(i)).figure(Figure.COVERAGE).orElse(spaced[i])));
    double largest = Arrays.stream(coverage).filter(area -> area > 0).max().orElse(Double.NaN);
    Map<Integer, DesignArea.Head> heads = new HashMap<>();
    for (int i = 0; i < levels.length; i++) {
      double area = coverage[i] > 0 ? coverage[i] : largest;
      heads.put(
          outlets.get(i), new DesignArea.Head(positions.get(i), levels[i], lines.get(i), area));
    }
    if (stated.isEmpty() && largest > 0) {
      job.assume("coverage", AREA.of(largest));
      int lone = (int) Arrays.stream(coverage).filter(Double::isNaN).count();
      if (lone > 0) {
        job.assume("lone-heads", lone, AREA.of(largest));
      }
    }
    return heads;
  }

  private static Vec3 branchLine(Job job, int head) {
    Vec3 longest = Vec3.ZERO;
    for (int index : around(job, head, new BitSet(), NEARBY_PARTS)) {
      List<Vec3> axis = job.part(index).axis();
      if (axis.size() >= 2 && longest.length() < BRANCH_LINE) {
        Vec3 run = axis.get(axis.size() - 1).minus(axis.get(0));
        Vec3 level = new Vec3(run.x(), run.y(), 0);
        longest = level.length() > longest.length() ? level : longest;
      }
    }
    return longest.length() > 0 ? longest.unit() : Vec3.X;
  }

  /** The parts around one, the nearest first, up to the valves that bound a zone. */
  private static List<Integer> around(Job job, int start, BitSet seen, int most) {
    List<Integer> found = new ArrayList<>(List.of(start));
    seen.set(start);
    for (int next = 0; next < found.size() && found.size() < most; next++) {
      for (Joint joint : job.pipework().jointsOf(found.get(next))) {
        int other = joint.other(found.get(next));
        PartKind kind = job.part(other).kind();
        if (!seen.get(other) && kind != PartKind.DELUGE_VALVE && kind != PartKind.ALARM_VALVE) {
          seen.set(other);
          found.add(other);
        }
      }
    }
    return found;
  }
}
