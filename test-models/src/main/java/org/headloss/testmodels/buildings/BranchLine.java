package org.headloss.testmodels.buildings;

import java.util.function.IntFunction;
import org.headloss.testmodels.Kind;
import org.headloss.testmodels.Point;
import org.headloss.testmodels.Run;

/** A dead-end line of pendent sprinklers, sized by the pipe schedule that Japanese offices use. */
final class BranchLine {
  private static final int SPANS_PER_COUPLING = 3;

  private BranchLine() {}

  /** The nominal size that may feed so many heads. */
  static int sizeFor(int heads) {
    int[][] schedule = {{2, 25}, {3, 32}, {5, 40}, {10, 50}, {20, 65}, {40, 80}};
    for (int[] row : schedule) {
      if (heads <= row[0]) {
        return row[1];
      }
    }
    return 100;
  }

  /** The first head is half a step from the main. Heads are counted from 1. */
  static void lay(Run line, Point step, int heads, IntFunction<String> name) {
    for (int head = 1; head <= heads; head++) {
      line.size(sizeFor(heads - head + 1));
      if (head > 1 && head % SPANS_PER_COUPLING == 1) {
        line.inline(Kind.COUPLING);
      }
      line.to(line.position().plus(step.times(head == 1 ? 0.5 : 1)));
      line.branch().size(25).down(0.4).sprinkler().named(name.apply(head));
    }
  }
}
