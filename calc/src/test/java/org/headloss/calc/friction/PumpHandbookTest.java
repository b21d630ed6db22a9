package org.headloss.calc.friction;

import static org.headloss.calc.friction.Fitting.CHECK_VALVE;
import static org.headloss.calc.friction.Fitting.ELBOW_90;
import static org.headloss.calc.friction.Fitting.FOOT_VALVE;
import static org.headloss.calc.friction.Fitting.GATE_VALVE;
import static org.headloss.calc.friction.Fitting.GLOBE_VALVE;
import static org.headloss.calc.friction.Fitting.TEE_BRANCH;
import static org.headloss.calc.friction.Pipes.litresPerMinute;
import static org.headloss.calc.friction.Pipes.method;
import static org.headloss.calc.friction.Pipes.size;
import static org.headloss.calc.friction.Pipes.threaded;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headloss.calc.catalog.PipeSize;
import org.junit.jupiter.api.Test;

/** The handbook's worked examples. It rounds as it goes, so heads are held to 0.05 m. */
class PumpHandbookTest {
  private static final LossModel HANDBOOK = method("darcy-new-steel");
  private static final PipeSize SMALL = size("SGP", 50);
  private static final PipeSize LARGE = size("SGP", 100);

  @Test
  void examplesAAndB() {
    assertEquals(10.6, 8 + 2 * length(ELBOW_90, SMALL) + length(GATE_VALVE, SMALL), 1e-9);
    assertEquals(11.6, 8 + 4 * length(ELBOW_90, SMALL), 1e-9);
  }

  @Test
  void example1() {
    double flow = litresPerMinute(300);
    double friction = 11.6 * HANDBOOK.law().gradient(flow, SMALL);
    assertEquals(0.0295, HANDBOOK.law().coefficient(flow, SMALL), 0.00005);
    assertEquals(2.27, SMALL.velocity(flow), 0.01);
    assertEquals(1.70, friction, 0.05);
    assertEquals(4.20, 2.5 + friction, 0.05);
    assertEquals(4.46, 2.5 + friction + velocityHead(flow, SMALL), 0.05);
  }

  @Test
  void example2() {
    double flow = litresPerMinute(1200);
    double valves =
        length(FOOT_VALVE, LARGE) + length(CHECK_VALVE, LARGE) + length(GATE_VALVE, LARGE);
    double length = 80 + 4 * length(ELBOW_90, LARGE) + valves;
    double friction = length * HANDBOOK.law().gradient(flow, LARGE);
    assertEquals(111.3, length, 1e-9);
    assertEquals(0.0247, HANDBOOK.law().coefficient(flow, LARGE), 0.00005);
    assertEquals(2.29, LARGE.velocity(flow), 0.01);
    assertEquals(7.0, friction, 0.05);
    assertEquals(36.0, 3 + 26 + friction, 0.05);
    assertEquals(36.27, 3 + 26 + friction + velocityHead(flow, LARGE), 0.05);
  }

  @Test
  void aTeeFallsBackToALossCoefficient() {
    FittingLoss tee = threaded(HANDBOOK, TEE_BRANCH, SMALL);
    assertEquals(1.8, tee.coefficient());
    assertEquals(FittingLoss.Status.SUBSTITUTED, tee.status());
  }

  @Test
  void aMissingSizeTakesTheMoreCautiousProportionOfItsNeighbours() {
    assertEquals(11.6 / 100 * 93.2, length(CHECK_VALVE, size("SGP", 90)), 1e-9);
    assertEquals(0.8 / 50 * 27.6, length(GATE_VALVE, size("SGP", 25)), 1e-9);
    assertEquals(36.5 / 100 * 155.2, length(GLOBE_VALVE, size("SGP", 150)), 1e-9);
    assertEquals(
        FittingLoss.Status.DERIVED, threaded(HANDBOOK, GATE_VALVE, size("SGP", 25)).status());
  }

  private static double length(Fitting fitting, PipeSize size) {
    return threaded(HANDBOOK, fitting, size).length();
  }

  private static double velocityHead(double flow, PipeSize size) {
    return Math.pow(size.velocity(flow), 2) / (2 * GRAVITY);
  }
}
