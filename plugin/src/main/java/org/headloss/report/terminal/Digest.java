package org.headloss.report.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.finding.Finding;

/** Picks the findings for a short list, so that many of one kind do not hide the other kinds. */
public final class Digest {
  private Digest() {}

  /** The first {@code most}, in their order, with no more than {@code ofOneCode} of any code. */
  public static List<Finding> of(List<Finding> findings, int most, int ofOneCode) {
    Map<String, Integer> seen = new HashMap<>();
    List<Finding> picked = new ArrayList<>();
    for (Finding finding : findings) {
      if (picked.size() < most && seen.merge(finding.code(), 1, Integer::sum) <= ofOneCode) {
        picked.add(finding);
      }
    }
    return picked;
  }
}
