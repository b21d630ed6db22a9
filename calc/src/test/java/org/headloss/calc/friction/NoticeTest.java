package org.headloss.calc.friction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.headloss.calc.friction.Fitting.BUTTERFLY_VALVE;
import static org.headloss.calc.friction.Fitting.ELBOW_45;
import static org.headloss.calc.friction.Fitting.ELBOW_90;
import static org.headloss.calc.friction.Fitting.ELBOW_90_LONG;
import static org.headloss.calc.friction.Fitting.FOOT_VALVE;
import static org.headloss.calc.friction.Fitting.GLOBE_VALVE;
import static org.headloss.calc.friction.Fitting.RETURN_BEND;
import static org.headloss.calc.friction.Fitting.STRAINER;
import static org.headloss.calc.friction.Fitting.TEE_BRANCH;
import static org.headloss.calc.friction.FittingLoss.Status.DERIVED;
import static org.headloss.calc.friction.FittingLoss.Status.PRINTED;
import static org.headloss.calc.friction.FittingLoss.Status.SUBSTITUTED;
import static org.headloss.calc.friction.Pipes.bore;
import static org.headloss.calc.friction.Pipes.litresPerMinute;
import static org.headloss.calc.friction.Pipes.method;
import static org.headloss.calc.friction.Pipes.size;
import static org.headloss.calc.friction.Pipes.threaded;
import static org.headloss.calc.friction.Pipes.welded;
import static org.headloss.calc.settings.SystemKeys.C;
import static org.headloss.calc.settings.SystemKeys.EDITION;
import static org.headloss.calc.settings.SystemKeys.JOINTS;
import static org.headloss.calc.settings.SystemKeys.MEASURED_BORE;
import static org.headloss.calc.settings.SystemKeys.MEASURED_FLOW;
import static org.headloss.calc.settings.SystemKeys.MEASURED_LOSS;
import static org.headloss.calc.settings.SystemKeys.STAINLESS_FITTINGS;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.headloss.calc.catalog.Material;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.settings.Settings;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticeTest {
  private static final LossModel NOTICE = method("jp-notice");
  private static final LossModel OLD = method("jp-notice", Settings.NONE.with(EDITION, "2008"));
  private static final PipeSize PLASTIC = bore(Material.PLASTIC, 50, 50);

  @ParameterizedTest
  @CsvSource({"40, 150, 12.30", "50, 150, 3.82", "65, 300, 4.08"})
  void sgpLosesTheSpotValuesIn100Metres(int nominal, double flow, double loss) {
    assertEquals(
        loss, 100 * NOTICE.law().gradient(litresPerMinute(flow), size("SGP", nominal)), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "SGP, 1.2, 1.2",
    "SGPW, 1.2, 1.2",
    "STPG-40, 1.2, 1.2",
    "STPG-80, 1.2, 1.2",
    "SU, 0.9, 1.0",
    "SUS-10S, 0.9, 1.0",
    "SUS-20S, 0.9, 1.0",
    "SUS-40, 0.9, 1.0"
  })
  void kGoesByPipeAndEdition(String pipe, double k2016, double k2008) {
    assertEquals(k2016, NOTICE.law().coefficient(0, size(pipe, 50)));
    assertEquals(k2008, OLD.law().coefficient(0, size(pipe, 50)));
  }

  @ParameterizedTest
  @CsvSource({"120, 1.2", "130, 1.035", "140, 0.902"})
  void otherPipeTakesKFromC(double c, double k) {
    assertEquals(
        k, method("jp-notice", Settings.NONE.with(C, c)).law().coefficient(0, PLASTIC), 0.001);
  }

  @Test
  void aStatedCNeverSmoothsAListedPipe() {
    var smooth = method("jp-notice", Settings.NONE.with(C, 150.0));
    assertEquals(1.2, smooth.law().coefficient(0, size("SGP", 50)));
    assertThat(smooth.assumptions(List.of(size("SGP", 50))).toString())
        .contains("keeps the notice's k");
    var rough = method("jp-notice", Settings.NONE.with(C, 100.0));
    assertEquals(1.681, rough.law().coefficient(0, size("SGP", 50)), 0.001);
  }

  @Test
  void aMeasuredLossGivesTheCThatReproducesIt() {
    // SGP 50A's own 3.82 m must lead back to the C of steel.
    assertEquals(120, NoticeLaw.measuredC(3.82, litresPerMinute(150), 0.0529), 0.1);
    var model = method("jp-notice", measured(3.5));
    assertEquals(3.5, 100 * model.law().gradient(litresPerMinute(150), PLASTIC), 0.002);
  }

  @Test
  void aMeasurementMustBeWholeLikelyAndAlone() {
    assertThatThrownBy(() -> method("jp-notice", Settings.NONE.with(MEASURED_BORE, 0.05)))
        .hasMessageContaining("needs friction.measured.loss");
    assertThatThrownBy(() -> method("jp-notice", measured(0.035)))
        .hasMessageContaining("outside 40 to 170");
    assertThatThrownBy(() -> method("jp-notice", measured(0)))
        .hasMessageContaining("outside 40 to 170");
    assertThatThrownBy(() -> method("jp-notice", measured(3.5).with(C, 140.0)))
        .hasMessageContaining("not both");
  }

  @Test
  void everyCellAndItsStatusIsTheReferenceCopy() {
    var rows = Table.read(Shared.path("reference/notice-equivalent-lengths.csv")).rows();
    assertThat(rows).hasSize(1494);
    for (Table.Row row : rows) {
      String name = row.text("fitting");
      String fitting =
          name.replaceAll("threaded_|welded_|swing_|_short", "").replace("elbow", "elbow_");
      for (LossModel model : List.of(NOTICE, OLD)) {
        if (List.of("both", model.edition()).contains(row.text("edition"))) {
          FittingLoss loss =
              model
                  .fittings()
                  .find(
                      Fitting.valueOf(fitting.toUpperCase(Locale.ROOT)),
                      size(row.text("pipe"), (int) row.number("nominal_a")),
                      name.startsWith("welded"))
                  .orElseThrow();
          assertEquals(row.number("length_m"), loss.length(), row::toString);
          assertThat(row.text("status")).startsWithIgnoringCase(loss.status().name());
        }
      }
    }
  }

  @Test
  void followsTheConventionsForElbowsFootValvesAndSgpw() {
    assertLength(0.9, PRINTED, welded(NOTICE, ELBOW_90, size("SGP", 50)));
    assertLength(0.3, PRINTED, welded(NOTICE, ELBOW_45, size("SGP", 50)));
    assertLength(1.6, PRINTED, threaded(NOTICE, ELBOW_90_LONG, size("SGP", 50)));
    assertLength(17.6, PRINTED, threaded(NOTICE, FOOT_VALVE, size("SGP", 100)));
    assertLength(3.2, PRINTED, threaded(NOTICE, TEE_BRANCH, size("SGPW", 50)));
    assertLength(3.9, SUBSTITUTED, welded(NOTICE, RETURN_BEND, size("SGP", 50)));
  }

  @Test
  void g3459FittingsOnLightGaugePipeCountLongerButValvesDoNot() {
    var model = method("jp-notice", Settings.NONE.with(STAINLESS_FITTINGS, "G3459"));
    assertLength(1.2 * 1.3, PRINTED, welded(model, ELBOW_90, size("SU", 50)));
    assertLength(25.7, PRINTED, welded(model, GLOBE_VALVE, size("SU", 50)));
    assertLength(1.2, PRINTED, welded(model, ELBOW_90, size("SUS-10S", 50)));
  }

  @Test
  void lightGaugePipeIsThreadedOnlyWhenTheCriteriaSaySo() {
    assertLength(1.2, PRINTED, threaded(NOTICE, ELBOW_90, size("SU", 50)));
    var model = method("jp-notice", Settings.NONE.with(JOINTS, "threaded"));
    assertLength(30 * 0.0575 * 1.2 / 0.9, DERIVED, threaded(model, ELBOW_90, size("SU", 50)));
  }

  @Test
  void whatHasNoCellIsDerivedFromTheBore() {
    assertLength(30 * 0.0495, DERIVED, threaded(NOTICE, ELBOW_90, size("STPG-80", 50)));
    assertLength(333 * 0.0971, DERIVED, threaded(NOTICE, GLOBE_VALVE, size("STPG-80", 100)));
    assertLength(60 * 0.0216, DERIVED, threaded(NOTICE, TEE_BRANCH, size("SGP", 20)));
    assertLength(16 * 0.0575 * 1.2, DERIVED, welded(OLD, ELBOW_90, size("SU", 50)));
    assertLength(30 * 0.05 * 1.511, DERIVED, threaded(NOTICE, ELBOW_90, PLASTIC));
  }

  @Test
  void aPartOutsideTheTablesCountsAsLambdaDOver4f() {
    PipeSize size = size("SGP", 100);
    assertEquals(
        2 * 0.1053 / 0.02, NOTICE.byCoefficient(2, OptionalDouble.of(0.005), size).length(), 1e-9);
    // With the implied f, a globe valve's ten velocity heads give back its cell.
    assertEquals(35.1, NOTICE.byCoefficient(10, OptionalDouble.empty(), size).length(), 0.05);
    assertLength(1.5 * 0.1053 / 0.03, SUBSTITUTED, threaded(NOTICE, BUTTERFLY_VALVE, size));
    assertThat(NOTICE.fittings().find(STRAINER, size, false)).isEmpty();
  }

  private static Settings measured(double loss) {
    return Settings.NONE
        .with(MEASURED_LOSS, HEAD.of(loss))
        .with(MEASURED_FLOW, litresPerMinute(150))
        .with(MEASURED_BORE, 0.05);
  }

  private static void assertLength(double length, FittingLoss.Status status, FittingLoss loss) {
    assertEquals(length, loss.length(), 0.0051);
    assertEquals(status, loss.status());
  }
}
