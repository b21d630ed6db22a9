package org.headloss.calc.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Searches for the worst set where loops or K-factors rule out a direct answer. It sets each outlet
 * among the others whose draw lowers its head the most, as the balanced network's own equations
 * tell, and then tries exchanges in the worst sets found.
 */
final class SetSearch {
  private record Rival(int outlet, double harm) {}

  private static final Comparator<Rival> MILDEST_FIRST =
      Comparator.comparingDouble(Rival::harm).thenComparingInt(rival -> -rival.outlet());

  private static final int MOST_ROUNDS = 5;

  /** Outlets, beyond a set's own size, that are tried in exchange for its members. */
  private static final int SPARE_RIVALS = 12;

  private final OutletTree tree;
  private final PathBounds bounds;
  private final PathBounds alone;
  private final Trials trials;
  private final int size;
  private final int[] everyOutlet;

  SetSearch(OutletTree tree, PathBounds bounds, Trials trials, int size) {
    this.tree = tree;
    this.bounds = bounds;
    this.trials = trials;
    this.size = size;
    alone = new PathBounds(tree, 1);
    everyOutlet = tree.through(tree.network.source);
  }

  void run(long allowance) {
    int[] remotest = bounds.ranking();
    for (int outlet : remotest) {
      if (!trials.hasOpened(outlet)) {
        int[] near = tree.through(tree.feeding(outlet, size));
        trials.run(around(outlet, solveAlone(outlet), 0, near, size));
      }
    }
    long limit = trials.work() + allowance;
    List<Trial> peaks = new ArrayList<>(List.of(trials.worst()));
    for (int outlet : Rankings.inTurn(trials.byDuty(), remotest, trials.byStrain())) {
      if (trials.work() > limit - allowance / 2) {
        break;
      }
      peaks.add(climb(outlet));
    }
    int[] order = Rankings.descending(peaks.size(), peak -> peaks.get(peak).severity());
    for (int i = 0; i < order.length && trials.work() < limit; i++) {
      if (i == 0 || !Arrays.equals(peaks.get(order[i]).open(), peaks.get(order[i - 1]).open())) {
        exchange(peaks.get(order[i]), limit);
      }
    }
  }

  /** One outlet that draws for a whole set, which loads the pipes much as that set will. */
  private LeastHead solveAlone(int index) {
    Outlet outlet = tree.outlets.get(index);
    double flow = tree.leastFlow(index) * Math.sqrt(size);
    return trials.solve(List.of(new Outlet(outlet.node(), flow, outlet.leastHead(), 0)));
  }

  /** Chooses an outlet's rivals again and again, until the set repeats. */
  private Trial climb(int outlet) {
    int[] set = around(outlet, solveAlone(outlet), 0, everyOutlet, size);
    Trial best = null;
    for (int round = 1; ; round++) {
      LeastHead solved = trials.solve(set);
      Trial trial = trials.note(set, solved);
      best = best == null || trial.needsMoreThan(best) ? trial : best;
      int[] next = around(outlet, solved, Arrays.binarySearch(set, outlet), everyOutlet, size);
      if (round == MOST_ROUNDS || Arrays.equals(next, set)) {
        return best;
      }
      set = next;
    }
  }

  /** Exchanges one member at a time for one of the governing outlet's rivals, while that helps. */
  private void exchange(Trial start, long limit) {
    Trial best = start;
    Trial from;
    do {
      from = best;
      int position = Arrays.binarySearch(from.open(), from.governing());
      LeastHead solved = trials.solve(from.open());
      for (int rival :
          around(from.governing(), solved, position, everyOutlet, 2 * size + SPARE_RIVALS)) {
        Trial base = best;
        for (int i = 0; i < size && !base.opens(rival) && trials.work() < limit; i++) {
          int[] set = base.open().clone();
          set[i] = rival;
          Trial trial = trials.run(set);
          best = trial.needsMoreThan(best) ? trial : best;
        }
      }
    } while (best.needsMoreThan(from));
  }

  /**
   * An outlet and the candidates that would take the most head from it, in ascending order.
   *
   * @param position where the outlet stands among those open in {@code solved}
   */
  private int[] around(int outlet, LeastHead solved, int position, int[] candidates, int count) {
    Balance balance = solved.wideOpen();
    double[] influence = solved.iteration().influenceOn(balance.circuit().outletNodes[position]);
    PriorityQueue<Rival> rivals = new PriorityQueue<>(MILDEST_FIRST);
    for (int other : candidates) {
      if (other != outlet) {
        Circuit.Tap tap = balance.circuit().tap(tree.outlets.get(other).node());
        // Single precision makes equals of rivals that differ by rounding alone.
        Rival rival = new Rival(other, (float) (tap.of(influence) * draw(other, tap, balance)));
        if (rivals.size() < count - 1) {
          rivals.add(rival);
        } else if (MILDEST_FIRST.compare(rival, rivals.element()) > 0) {
          rivals.remove();
          rivals.add(rival);
        }
      }
    }
    trials.spend(candidates.length / 2);
    int[] set = new int[rivals.size() + 1];
    Arrays.setAll(set, i -> i == 0 ? outlet : rivals.remove().outlet());
    Arrays.sort(set);
    return set;
  }

  /** About what an outlet would draw if it were opened. */
  private double draw(int index, Circuit.Tap tap, Balance balance) {
    Outlet outlet = tree.outlets.get(index);
    if (outlet.k() <= 0) {
      return outlet.flow();
    }
    double lost = alone.dropTo(outlet.node()) - alone.dropTo(tap.node());
    double pressure = tap.of(balance.heads()) - lost - tree.network.elevations[outlet.node()];
    return Math.max(tree.leastFlow(index), outlet.k() * Math.sqrt(Math.max(pressure, 0)));
  }
}
