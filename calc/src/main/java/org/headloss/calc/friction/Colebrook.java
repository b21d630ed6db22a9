package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.GRAVITY;

import java.util.OptionalDouble;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.text.Text;

/**
 * Darcy-Weisbach with 64/Re in laminar flow and Colebrook's equation in turbulent flow. Between the
 * two, λ runs in a straight line, so that the loss never jumps or falls as the flow grows; a
 * network solver needs that to converge.
 */
public final class Colebrook implements FrictionLaw {
  static final String ID = "darcy-colebrook";

  /** The Reynolds numbers between which the flow is neither laminar nor turbulent. */
  public static final double LAMINAR_UP_TO = 2300;

  public static final double TURBULENT_FROM = 4000;

  private static final double TWO_OVER_LN_10 = 2 / Math.log(10);

  private final Walls walls;
  private final double viscosity;

  Colebrook(Walls walls, Water water) {
    this.walls = walls;
    this.viscosity = water.viscosity();
  }

  /** The water's kinematic viscosity, m²/s. */
  public double viscosity() {
    return viscosity;
  }

  /** The roughness of this pipe's wall, m. */
  public double roughness(PipeSize size) {
    return walls.roughness(size.material());
  }

  /** λ at a Reynolds number above 0 and a roughness over bore. */
  static double frictionFactor(double reynolds, double relativeRoughness) {
    if (reynolds <= LAMINAR_UP_TO) {
      return 64 / reynolds;
    }
    if (reynolds >= TURBULENT_FROM) {
      return turbulent(reynolds, relativeRoughness);
    }
    double from = 64 / LAMINAR_UP_TO;
    double share = (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO);
    return from + share * (turbulent(TURBULENT_FROM, relativeRoughness) - from);
  }

  /** Newton's method on x = 1/√λ; each step squares the error. */
  private static double turbulent(double reynolds, double relativeRoughness) {
    // The equation has no root once the roughness is several bores.
    double a = Math.min(relativeRoughness, 1) / 3.7;
    double b = 2.51 / reynolds;
    double x = 7;
    double step;
    do {
      double inner = a + b * x;
      step = (x + TWO_OVER_LN_10 * Math.log(inner)) / (1 + TWO_OVER_LN_10 * b / inner);
      x -= step;
    } while (Math.abs(step) > 1e-6);
    return 1 / (x * x);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public double gradient(double flow, PipeSize size) {
    double velocity = size.velocity(flow);
    return coefficient(flow, size) * velocity * velocity / (2 * GRAVITY * size.bore());
  }

  @Override
  public OptionalDouble exponent() {
    return OptionalDouble.empty();
  }

  /** Water at rest has no friction factor, and gets 0. */
  @Override
  public double coefficient(double flow, PipeSize size) {
    double reynolds = size.velocity(flow) * size.bore() / viscosity;
    return reynolds < 1e-100 ? 0 : frictionFactor(reynolds, roughness(size) / size.bore());
  }

  @Override
  public String coefficientSymbol() {
    return "λ";
  }

  @Override
  public Text formula() {
    return Text.of("friction.formula.darcy-colebrook");
  }
}
