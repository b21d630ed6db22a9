package org.headloss.report.inp;

import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.GRAVITY;

/** Turns our losses into the coefficients of EPANET's own formulas, which work in feet. */
final class EpanetLaws {
  /** EPANET's 8/(π²·g) is 0.02517 s²/ft, from a slightly larger g. */
  private static final double PER_VELOCITY_HEAD =
      8 / (Math.PI * Math.PI * GRAVITY / FOOT) / 0.02517;

  private EpanetLaws() {}

  /** The C for which 4.727·Q^1.852 / (C^1.852·d^4.871) is this gradient; m³/s and m. */
  static double roughness(double gradient, double flow, double bore) {
    double cubicFeet = flow / (FOOT * FOOT * FOOT);
    return cubicFeet * Math.pow(4.727 / (gradient * Math.pow(bore / FOOT, 4.871)), 1 / 1.852);
  }

  static double minorLoss(double velocityHeads) {
    return velocityHeads * PER_VELOCITY_HEAD;
  }
}
