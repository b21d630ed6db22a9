package org.headloss.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headloss.calc.catalog.Material;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.friction.LossModel;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.ifc.model.IfcModel;
import org.headloss.ifc.model.Property;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Our pressure drops beside those that Revit 2015 exported for a floor heating circuit. */
class RevitPressureDropsTest {
  private static List<Pipe> pipes;

  /** A pipe with Revit's figures, which are SI once read. */
  private record Pipe(Map<String, Property> properties) {
    double figure(String name) {
      return properties.get(name).number();
    }

    boolean isSupply() {
      return properties.get("System Classification").text().equals("Hydronic Supply");
    }

    boolean isLaminar() {
      return figure("Reynolds Number") < 2000;
    }

    /** Ours over Revit's, at the temperatures of the model's two system types. */
    double ratio() {
      Settings water =
          Settings.NONE
              .with(SystemKeys.WATER_TEMPERATURE, isSupply() ? 70.0 : 55.0)
              .with(SystemKeys.ROUGHNESS, figure("Roughness"));
      LossModel model = LossModel.of("darcy-colebrook", "loss-coefficients", water, List.of());
      PipeSize size =
          new PipeSize(
              "", Material.COPPER, 15, "", figure("Outside Diameter"), figure("Inside Diameter"));
      double head = model.law().gradient(figure("Flow"), size) * figure("Length");
      double ours = head * model.density() * GRAVITY;
      return ours / figure("Pressure Drop");
    }
  }

  @BeforeAll
  static void read() {
    IfcModel model = IfcModel.open(Shared.path("models/revit15_ifc4_floorheating_flows.ifc"));
    pipes =
        model.objects("IfcFlowSegment").stream()
            .map(
                pipe ->
                    pipe.properties().stream()
                        .collect(Collectors.toMap(Property::name, p -> p, (own, type) -> own)))
            .filter(properties -> properties.containsKey("Friction Factor"))
            .map(Pipe::new)
            .filter(pipe -> pipe.figure("Flow") > 0)
            .toList();
  }

  @Test
  void laminarDropsDifferByTheViscosityAlone() {
    List<Pipe> laminar = pipes.stream().filter(Pipe::isLaminar).toList();
    assertThat(laminar).hasSize(18);
    for (Pipe pipe : laminar) {
      // IAPWS's viscosities in mPa·s, over the rounded ones that Revit exported with its systems.
      assertEquals(pipe.isSupply() ? 0.4035 / 0.40 : 0.5036 / 0.51, pipe.ratio(), 0.003);
    }
  }

  @Test
  void turbulentDropsDifferBecauseRevitTookThePipeAsFullyRough() {
    List<Pipe> turbulent = pipes.stream().filter(pipe -> !pipe.isLaminar()).toList();
    assertThat(turbulent).hasSize(7);
    for (Pipe pipe : turbulent) {
      double fullyRough = Math.pow(2 * Math.log10(3.7 / pipe.figure("Relative Roughness")), -2);
      assertEquals(fullyRough, pipe.figure("Friction Factor"), 1e-7);
      // The whole of Colebrook's equation, by the Python package fluids.
      assertEquals(0.01675 / fullyRough, pipe.ratio(), 0.001);
    }
  }
}
