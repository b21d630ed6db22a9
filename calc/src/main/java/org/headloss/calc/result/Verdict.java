package org.headloss.calc.result;

import org.headloss.calc.text.Text;

/** The answer for a system or a model, the gravest first. */
public enum Verdict {
  FAIL,
  INCOMPLETE,
  CALCULATED,
  PASS;

  public Verdict graver(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Text label() {
    return Text.of("common.verdict." + name());
  }
}
