package org.headloss.calc.finding;

/** How much a finding matters, the gravest first. */
public enum Severity {
  /** A rule is broken, or an answer that depends on these elements cannot be trusted. */
  ERROR,
  /** The answer stands, on something that the engineer should confirm. */
  WARNING,
  INFO
}
