package org.headloss.calc.friction;

import static org.headloss.calc.friction.Fitting.ELBOW_90;
import static org.headloss.calc.friction.Pipes.bore;
import static org.headloss.calc.friction.Pipes.method;
import static org.headloss.calc.friction.Pipes.size;
import static org.headloss.calc.friction.Pipes.threaded;
import static org.headloss.calc.settings.SystemKeys.C;
import static org.headloss.calc.settings.SystemKeys.DRY;
import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.GALLON_PER_MINUTE;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.headloss.calc.units.Si.PSI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.headloss.calc.catalog.Material;
import org.headloss.calc.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazenWilliamsTest {
  private static final LossModel WET = method("hazen-williams");
  private static final LossModel DRY_PIPE = method("hazen-williams", Settings.NONE.with(DRY, true));

  /** Each pipe of Sprinkler-CALC 7.2's five-head printout, whose pressures are to 0.01 psi. */
  @ParameterizedTest
  @CsvSource({
    "30.62, 10, 30.62, 6.065, 708.38, 89.76, 75.73",
    "4.05, 25, 0, 6.065, 708.38, 75.73, 75.19",
    "35.07, 6.8, 0, 4.026, 144.73, 75.19, 74.92",
    "18.93, 16, 0, 4.026, 144.73, 74.92, 74.66",
    "22.41, 6.8, 0, 4.026, 563.65, 75.19, 72.58",
    "18.93, 16, 0, 4.026, 283.40, 72.58, 71.70",
    "29.60, 6.8, 0, 4.026, 141.57, 71.70, 71.44",
    "57.56, 6.8, 0, 4.026, 280.25, 72.58, 70.98",
    "18.93, 16, 0, 4.026, 280.25, 70.98, 70.12",
    "29.60, 6.8, 0, 4.026, 140.00, 70.12, 69.87",
    "2.36, 0, 0, 4.026, 144.73, 74.66, 74.65",
    "2.36, 0, 0, 4.026, 141.83, 71.70, 71.69",
    "2.36, 0, 0, 4.026, 141.57, 71.44, 71.43",
    "2.36, 0, 0, 4.026, 140.25, 70.12, 70.10",
    "2.36, 0, 0, 4.026, 140.00, 69.87, 69.85"
  })
  void eachPipeOfThePrintoutLosesItsPressure(
      double feet,
      double fittings,
      double rise,
      double inches,
      double gpm,
      double from,
      double to) {
    double gradient =
        WET.law().gradient(gpm * GALLON_PER_MINUTE, bore(Material.STEEL, 0, inches * 25.4));
    double head = (gradient * (feet + fittings) + rise) * FOOT;
    // Pipe 3-4 is printed 0.03 psi short of what the printout's own formula gives.
    assertEquals(from - to, head * WET.density() * GRAVITY / PSI, feet == 35.07 ? 0.04 : 0.02);
  }

  @Test
  void cGoesByMaterialAndByWetOrDry() {
    assertEquals(120, WET.law().coefficient(0, size("ASME-40", 50)));
    assertEquals(100, DRY_PIPE.law().coefficient(0, size("ASME-40", 50)));
    assertEquals(150, DRY_PIPE.law().coefficient(0, bore(Material.PLASTIC, 50, 50)));
  }

  @ParameterizedTest
  @CsvSource({
    "ELBOW_45, 20, 1", "ELBOW_45_LONG, 300, 13", "ELBOW_90, 15, 1", "ELBOW_90, 100, 10",
    "ELBOW_90_LONG, 150, 9", "TEE_BRANCH, 25, 5", "TEE_BRANCH, 250, 50", "BUTTERFLY_VALVE, 125, 9",
    "GATE_VALVE, 200, 4", "CHECK_VALVE, 90, 19"
  })
  void schedule40TakesTheTableAsPrinted(Fitting fitting, int nominal, double feet) {
    assertEquals(feet, threaded(WET, fitting, size("ASME-40", nominal)).length() / FOOT, 1e-9);
  }

  @Test
  void lengthsAreScaledByCAndBore() {
    assertEquals(7.137, threaded(DRY_PIPE, ELBOW_90, size("ASME-40", 100)).length() / FOOT, 0.001);
    var smooth = method("hazen-williams", Settings.NONE.with(C, 150.0));
    assertEquals(15.11, threaded(smooth, ELBOW_90, size("ASME-40", 100)).length() / FOOT, 0.005);
    // Schedule 10: 10 ft × (4.260 / 4.026)^4.87.
    assertEquals(
        13.17, threaded(WET, ELBOW_90, bore(Material.STEEL, 100, 108.204)).length() / FOOT, 0.005);
    assertTrue(WET.fittings().centreToCentre());
  }
}
