package org.headloss.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Quantity;

/** Figures as they stand on paper, held exactly, so that sums can be made from what is printed. */
final class Printed {
  private Printed() {}

  static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  static BigDecimal round(Quantity quantity, Wording wording, int decimals) {
    return round(quantity.in(wording.units()), decimals);
  }

  /** With the decimals that its unit usually has. */
  static BigDecimal round(Quantity quantity, Wording wording) {
    return round(quantity, wording, quantity.dimension().display(wording.units()).decimals());
  }

  /** With up to {@code most} decimals, of which those past {@code least} only if they say more. */
  static BigDecimal trimmed(double value, int least, int most) {
    BigDecimal bare = round(value, most).stripTrailingZeros();
    return bare.setScale(Math.max(least, bare.scale()), RoundingMode.UNNECESSARY);
  }

  /** With a true minus sign. */
  static String show(BigDecimal figure) {
    return figure.toPlainString().replace('-', '−');
  }

  static String signed(BigDecimal figure) {
    return (figure.signum() > 0 ? "+" : "") + show(figure);
  }

  /** Empty for zero, as a line or a cell that is left out. */
  static String unlessZero(BigDecimal figure) {
    return figure.signum() == 0 ? "" : signed(figure);
  }
}
