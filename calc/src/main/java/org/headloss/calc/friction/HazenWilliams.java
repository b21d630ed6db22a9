package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.GALLON_PER_MINUTE;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.headloss.calc.units.Si.INCH;
import static org.headloss.calc.units.Si.PSI;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.text.Text;

/**
 * Hazen-Williams as sprinkler practice writes it: 4.52 · Q^1.85 / (C^1.85 · d^4.87) psi a foot,
 * with Q in gpm and d in inches. It holds for cold water in turbulent flow.
 */
final class HazenWilliams implements FrictionLaw {
  static final String ID = "hazen-williams";

  private static final double PSI_PER_FOOT = 0.433;

  /** The density, kg/m³, that turns this law's heads back into the formula's own pressures. */
  static final double DENSITY = PSI_PER_FOOT * PSI / FOOT / GRAVITY;

  private final Walls walls;
  private final Map<PipeSize, Double> resistances = new ConcurrentHashMap<>();

  HazenWilliams(Walls walls) {
    this.walls = walls;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public double gradient(double flow, PipeSize size) {
    return resistances.computeIfAbsent(size, this::resistance)
        * Math.pow(flow / GALLON_PER_MINUTE, 1.85);
  }

  private double resistance(PipeSize size) {
    double c = walls.c(size.material());
    return 4.52 / (Math.pow(c, 1.85) * Math.pow(size.bore() / INCH, 4.87)) / PSI_PER_FOOT;
  }

  @Override
  public OptionalDouble exponent() {
    return OptionalDouble.of(1.85);
  }

  @Override
  public double coefficient(double flow, PipeSize size) {
    return walls.c(size.material());
  }

  @Override
  public String coefficientSymbol() {
    return "C";
  }

  @Override
  public Text formula() {
    return Text.of("friction.formula.hazen-williams");
  }
}
