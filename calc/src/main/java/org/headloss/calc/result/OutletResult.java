package org.headloss.calc.result;

import org.jspecify.annotations.Nullable;

/**
 * One outlet.
 *
 * @param open whether it flows in the system's worst case
 * @param duty null when no water reaches it
 */
public record OutletResult(int part, boolean open, @Nullable Duty duty) {
  /**
   * The outlet in the worst case that was found with it open.
   *
   * @param flow m³/s
   * @param requiredHead what it asks of the source
   * @param remainingHead the pressure head left at it, after any hose, with the given supply; null
   *     when there is none
   */
  public record Duty(
      double flow,
      double frictionHead,
      double staticHead,
      double requiredHead,
      @Nullable Double remainingHead) {}
}
