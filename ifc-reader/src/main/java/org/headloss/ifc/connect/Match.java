package org.headloss.ifc.connect;

import java.util.Comparator;

/**
 * Two ends that could be joined.
 *
 * @param cost how badly they fit, m
 */
record Match(End a, End b, double cost) {
  /** The best first. Costs are rounded, so that a rotation's last digits do not break a tie. */
  static final Comparator<Match> BEST_FIRST =
      Comparator.<Match>comparingLong(match -> Math.round(match.cost * 30011))
          .thenComparingInt(match -> match.a.owner.index)
          .thenComparingInt(match -> match.b.owner.index)
          .thenComparingDouble(match -> -match.a.diameter - match.b.diameter)
          .thenComparingDouble(match -> match.a.position.x() + match.b.position.x())
          .thenComparingDouble(match -> match.a.position.y() + match.b.position.y())
          .thenComparingDouble(match -> match.a.position.z() + match.b.position.z());
}
