package org.headloss.calc.trace;

/** A leg, in the direction of its water. */
public record Step(int leg, int from, int to) {
  public Step reversed() {
    return new Step(leg, to, from);
  }
}
