package org.headloss.calc.result;

import org.headloss.calc.text.Text;

/**
 * One rule and how the system stands with it.
 *
 * @param id a stable name, such as {@code head} or {@code water-volume}
 * @param detail the figure against the limit, or the input that is lacking
 */
public record RuleCheck(String id, Text title, Text clause, Status status, Text detail) {
  /** A rule that lacks an input is not checked; it is never passed. */
  public enum Status {
    PASSED,
    FAILED,
    NOT_CHECKED;

    public Text label() {
      return Text.of("common.status." + name());
    }
  }
}
