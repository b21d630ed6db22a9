package org.headloss.calc.friction;

import org.headloss.calc.text.Text;

/**
 * What one fitting counts as: a length of its own pipe, or a number of velocity heads.
 *
 * @param length the equivalent length, m; 0 where a coefficient is used
 * @param coefficient ζ on the velocity in the pipe's bore; 0 where a length is used
 * @param source the table and the standing of its cell, in a few words; it names no size
 */
public record FittingLoss(double length, double coefficient, Status status, Text source) {
  /** How far the figure can be relied on. All but the first two are listed as assumptions. */
  public enum Status {
    PRINTED,
    /** From the criteria or the user's own table. */
    STATED,
    /** The copy of the table was misread, and the row's proportion gives this. */
    CORRECTED,
    RECONSTRUCTED,
    /** Worked out from the bore, where there is no table. */
    DERIVED,
    /** The table lacks the fitting, and a loss coefficient or a more cautious row stands in. */
    SUBSTITUTED
  }
}
