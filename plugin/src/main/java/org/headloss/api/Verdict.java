package org.headloss.api;

/** The answer for a model or one of its systems. */
public enum Verdict {
  /** The supply meets every rule that could be checked. */
  PASS,
  /** The need is known, and no supply was given to compare with. */
  CALCULATED,
  /** A rule is broken. */
  FAIL,
  /** The model or the criteria lack something that the answer depends on. */
  INCOMPLETE
}
