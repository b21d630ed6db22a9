package org.headloss.calc.catalog;

/**
 * One size of one kind of pipe.
 *
 * @param pipe the catalogue's name, such as {@code SGP}; empty for a bore that the model states and
 *     no catalogue has
 * @param nominalMm the A or DN number
 * @param designation as the trade writes it: 50A, 60Su, DN50, 2"
 * @param outer m
 * @param bore m
 */
public record PipeSize(
    String pipe, Material material, int nominalMm, String designation, double outer, double bore) {

  /** The mean velocity in m/s at a flow in m³/s. */
  public double velocity(double flow) {
    return flow / (Math.PI / 4 * bore * bore);
  }
}
