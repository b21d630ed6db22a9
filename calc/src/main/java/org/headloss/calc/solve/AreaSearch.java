package org.headloss.calc.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the {@link Rectangles} for the worst. It first tiles every storey with areas, then takes
 * the heads in order of promise and from each slides an area for as long as it needs more.
 */
final class AreaSearch {
  private final OutletTree tree;
  private final Rectangles rectangles;
  private final Trials trials;

  /** The corners whose every area has been solved. */
  private final BitSet done = new BitSet();

  AreaSearch(OutletTree tree, Rectangles rectangles, Trials trials) {
    this.tree = tree;
    this.rectangles = rectangles;
    this.trials = trials;
  }

  /** Whether every area was solved. */
  boolean run(long allowance) {
    int[] remotest = new PathBounds(tree, rectangles.typicalSize()).ranking();
    for (int head : remotest) {
      if (!trials.hasOpened(head)) {
        trials.run(tileAt(head));
      }
    }
    long limit = trials.work() + allowance;
    List<Integer> corners = Rankings.inTurn(trials.byDuty(), remotest, trials.byStrain());
    slide(trials.worst(), limit + allowance);
    for (int i = 0; i < corners.size() && trials.work() < limit; i++) {
      Trial trial = solveAt(corners.get(i));
      if (trial != null && !trials.worst().needsMoreThan(trial)) {
        slide(trial, limit + allowance);
      }
    }
    return done.cardinality() == corners.size();
  }

  /** Of the areas at a corner, one with the most heads that have not yet been open. */
  private int[] tileAt(int corner) {
    int[] best = {};
    long most = -1;
    for (int way = 0; way < Rectangles.WAYS && most < best.length; way++) {
      int[] set = rectangles.at(corner, way).get(0);
      long fresh = Arrays.stream(set).filter(head -> !trials.hasOpened(head)).count();
      if (fresh > most) {
        best = set;
        most = fresh;
      }
    }
    return best;
  }

  /** The areas cornered at an area's own heads include all that overlap it by a step or more. */
  private void slide(Trial start, long limit) {
    Trial best = start;
    Trial from;
    do {
      from = best;
      for (int head : from.open()) {
        Trial trial = trials.work() < limit ? solveAt(head) : null;
        best = trial != null && trial.needsMoreThan(best) ? trial : best;
      }
    } while (best.needsMoreThan(from));
  }

  /** The worst area at a corner; null if it has been dealt with. */
  private @Nullable Trial solveAt(int corner) {
    if (done.get(corner)) {
      return null;
    }
    done.set(corner);
    Trial worst = null;
    for (int way = 0; way < Rectangles.WAYS; way++) {
      trials.spend(rectangles.effort(corner));
      for (int[] set : rectangles.at(corner, way)) {
        Trial trial = trials.run(set);
        worst = worst == null || trial.needsMoreThan(worst) ? trial : worst;
      }
    }
    return worst;
  }
}
