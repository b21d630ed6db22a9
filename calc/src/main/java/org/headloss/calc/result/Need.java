package org.headloss.calc.result;

import java.util.List;

/**
 * What the worst case needs at the source.
 *
 * @param openOutlets those that flow at once in the worst case
 * @param flow what the supply must give, with any hose allowance, m³/s
 * @param hoseAllowance the share of the flow that is drawn at the source, m³/s
 * @param frictionHead the sum of the sections' losses and {@code detectorHead}
 * @param detectorHead the notice's 5 m for a flow detector, or 0
 * @param outletHead what the governing outlet needs, with the velocity head where that is counted
 * @param sections from the governing outlet back to the source
 * @param profile from the source to the governing outlet
 */
public record Need(
    int governingOutlet,
    List<Integer> openOutlets,
    double flow,
    double hoseAllowance,
    double frictionHead,
    double detectorHead,
    double staticHead,
    double hoseHead,
    double outletHead,
    List<Section> sections,
    List<Station> profile) {

  /**
   * A point of the governing path while the supply gives exactly the required head.
   *
   * @param distance along the path from the source, m
   * @param elevation in model coordinates, m
   * @param pressureHead negative in a suction pipe
   */
  public record Station(int part, double distance, double elevation, double pressureHead) {}

  public double requiredHead() {
    return frictionHead + staticHead + hoseHead + outletHead;
  }
}
