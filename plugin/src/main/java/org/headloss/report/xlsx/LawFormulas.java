package org.headloss.report.xlsx;

import static org.headloss.calc.friction.Colebrook.LAMINAR_UP_TO;
import static org.headloss.calc.friction.Colebrook.TURBULENT_FROM;
import static org.headloss.calc.units.Dimension.DIAMETER;
import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.LENGTH;
import static org.headloss.calc.units.Dimension.VELOCITY;
import static org.headloss.calc.units.Si.GALLON_PER_MINUTE;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.headloss.calc.units.Si.INCH;
import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;
import static org.headloss.report.xlsx.Formula.constant;

import org.headloss.calc.friction.FrictionLaw;

/**
 * The friction laws as formulas on one row's cells, which are in the workbook's units. Each is
 * written in the units of its source, so that a reviewer knows it at sight.
 */
record LawFormulas(Figures figures, Formula flow, Formula bore) {
  /** Each round gains about a digit of λ. */
  private static final int COLEBROOK_ROUNDS = 7;

  Formula velocity() {
    Formula area = Formula.PI.over(constant(4)).times(boreIn(1).power(2));
    return flowIn(1).over(area).converted(1, figures.unit(VELOCITY));
  }

  /** V²/2g. */
  Formula velocityHead(Formula velocity) {
    return velocity
        .power(2)
        .over(constant(2).times(constant(GRAVITY).converted(1, figures.unit(LENGTH))));
  }

  Formula reynolds(Formula velocity, double viscosity) {
    return velocity.converted(figures.unit(VELOCITY), 1).times(boreIn(1)).over(constant(viscosity));
  }

  Formula newSteelFactor() {
    return constant(0.02).plus(constant(1).over(constant(2000).times(boreIn(1))));
  }

  /** Colebrook's equation is put into itself a few times, since a cell cannot refer to itself. */
  Formula colebrookFactor(Formula reynolds, Formula roughness) {
    Formula rough = roughness.over(bore).atMost(1).over(constant(3.7));
    Formula x = constant(7);
    for (int round = 0; round < COLEBROOK_ROUNDS; round++) {
      x =
          constant(-2)
              .times(
                  rough
                      .plus(constant(2.51).times(x).over(reynolds.atLeast(TURBULENT_FROM)))
                      .log10());
    }
    Formula from = constant(64).over(constant(LAMINAR_UP_TO));
    Formula share =
        reynolds
            .minus(constant(LAMINAR_UP_TO))
            .over(constant(TURBULENT_FROM - LAMINAR_UP_TO))
            .atMost(1);
    Formula beyondLaminar = from.plus(share.times(constant(1).over(x.power(2)).minus(from)));
    return reynolds.ifAtMost(
        0,
        constant(0),
        reynolds.ifAtMost(LAMINAR_UP_TO, constant(64).over(reynolds), beyondLaminar));
  }

  /** The head lost in 100 units of length, from the law's k, C or λ. */
  Formula lossPer100(FrictionLaw law, Formula coefficient, Formula velocity) {
    return switch (law.id()) {
      case "jp-notice" ->
          coefficient.times(flowIn(LITRE_PER_MINUTE).power(1.85)).over(boreIn(0.01).power(4.87));
      case "hazen-williams" ->
          constant(4.52)
              .times(flowIn(GALLON_PER_MINUTE).power(1.85))
              .over(coefficient.power(1.85).times(boreIn(INCH).power(4.87)))
              .over(constant(0.433))
              .times(constant(100));
      case "darcy-new-steel", "darcy-colebrook" ->
          coefficient
              .times(constant(100))
              .over(boreIn(figures.unit(LENGTH)))
              .times(velocityHead(velocity));
      default -> throw new IllegalArgumentException("No formula for " + law.id());
    };
  }

  private Formula flowIn(double unit) {
    return flow.converted(figures.unit(FLOW), unit);
  }

  private Formula boreIn(double unit) {
    return bore.converted(figures.unit(DIAMETER), unit);
  }
}
