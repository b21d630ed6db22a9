package org.headloss.ifc.connect;

import java.util.OptionalDouble;

/**
 * How far apart things may be and still be joined, m. The defaults are narrower than the part that
 * would fit in the gap, so that a missing one is not bridged. Each lies a little off the round
 * figures that models are drawn in, lest rounding decide.
 *
 * @param stated the criteria's joint tolerance
 */
record Tolerance(OptionalDouble stated) {
  /** Places this near are one place. */
  static final double SAME = 0.0011;

  /** The gap at which linked ports are worth a finding. */
  static final double WIDE = 0.0251;

  /** The gap beyond which a link stands for pipe that is not in the model. */
  static final double MISSING = 0.301;

  private static final double TIGHT = 0.0031;
  private static final double GASKET = 0.0066;
  private static final double LOOSE = 0.0161;

  /** For ends that nothing else shows to belong together. */
  double tight() {
    return stated.orElse(TIGHT);
  }

  /** For ends that face each other on one axis. */
  double facing(double diameter) {
    return stated.orElse(Math.max(TIGHT, Math.min(LOOSE, 0.51 * diameter)));
  }

  /** For two fittings, whose flanges or grooved ends are drawn apart for a gasket. */
  double gasket(double diameter) {
    return stated.orElse(Math.max(TIGHT, Math.min(GASKET, 0.061 * diameter)));
  }

  /** The most that any rule allows. */
  double loose() {
    return stated.orElse(LOOSE);
  }
}
