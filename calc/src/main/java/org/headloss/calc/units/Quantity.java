package org.headloss.calc.units;

/** An SI value that knows what it measures. */
public record Quantity(Dimension dimension, double si) {
  /** The number in the unit that {@code system} shows. */
  public double in(UnitSystem system) {
    return si / dimension.display(system).si();
  }

  /** This head or pressure as metres of water. */
  public double asHead(double pascalsPerMetre) {
    return dimension == Dimension.PRESSURE ? si / pascalsPerMetre : si;
  }
}
