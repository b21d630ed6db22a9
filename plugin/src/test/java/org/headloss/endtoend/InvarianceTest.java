package org.headloss.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.headloss.endtoend.Headloss.Checked;
import org.headloss.testmodels.Export;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The answer belongs to the pipework, and not to the way in which it was exported. */
class InvarianceTest {
  private static final int EXPORTS = 5;

  static LongStream seeds() {
    return RandomBuilding.seeds(16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void schemaUnitPlacementOrderPortsAndMeshesChangeNothing(long seed, @TempDir Path folder)
      throws IOException {
    var building = new RandomBuilding(seed, true);
    Path criteria = building.writeCriteria(folder);
    Path file = folder.resolve("model.ifc");
    Checked plain = Headloss.check(building.model.write(file), criteria, folder);
    assertThat(plain.verdict()).as(plain.outcome().out()).isEqualTo("PASS");

    for (int i = 0; i < EXPORTS; i++) {
      Export export = building.anyExport();
      assertSameAnswer(
          Headloss.check(building.model.write(file, export), criteria, folder), plain, export);
    }
  }

  private static void assertSameAnswer(Checked actual, Checked plain, Export export) {
    String story =
        "seed's export %s%n%s%n%s".formatted(export, actual.outcome().out(), plain.outcome().out());
    assertThat(actual.verdict()).as(story).isEqualTo(plain.verdict());
    assertThat(actual.system().get("governingOutlet"))
        .as(story)
        .isEqualTo(plain.system().required("governingOutlet"));
    for (String figure :
        List.of("requiredFlowLpm", "frictionHeadM", "staticHeadM", "requiredHeadM")) {
      assertThat(actual.system().required(figure).asDouble())
          .as(figure + " with " + story)
          .isCloseTo(plain.system().required(figure).asDouble(), within(0.005));
    }
  }
}
