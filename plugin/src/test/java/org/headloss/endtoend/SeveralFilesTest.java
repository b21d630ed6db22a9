package org.headloss.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.headloss.endtoend.Headloss.Checked;
import org.headloss.testmodels.Export;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One system, exported as a file a storey. */
class SeveralFilesTest {
  @TempDir Path folder;

  static LongStream seeds() {
    return RandomBuilding.seeds(4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStoreysTogetherGiveTheWholeModelsAnswer(long seed) throws IOException {
    var building = new RandomBuilding(seed, true);
    Path criteria = building.writeCriteria(folder);
    Checked whole =
        Headloss.check(building.model.write(folder.resolve("whole.ifc")), criteria, folder);
    Export export = building.anyExport();
    List<Path> storeys = building.model.writeByStorey(folder, export);

    Checked combined = combine(storeys, criteria);

    assertThat(combined.verdict()).as("%s%n%s", export, combined.outcome().out()).isEqualTo("PASS");
    assertThat(combined.system().get("governingOutlet"))
        .isEqualTo(whole.system().required("governingOutlet"));
    assertThat(combined.system().required("requiredHeadM").asDouble())
        .isCloseTo(whole.system().required("requiredHeadM").asDouble(), within(0.005));
    for (Path storey : storeys) {
      String written = storey.getFileName().toString().replace(".ifc", ".headloss.ifc");
      assertThat(Files.readString(folder.resolve("out").resolve(written)))
          .contains("'Headloss_Element'");
    }
  }

  @Test
  void aForgottenStoreyLeavesTheOnesAboveUnreached() throws IOException {
    var building = new RandomBuilding(0, false);
    List<Path> storeys = new ArrayList<>(building.model.writeByStorey(folder, Export.DEFAULT));
    assertThat(storeys.remove(folder.resolve("1F.ifc"))).isTrue();

    assertThat(combine(storeys, building.writeCriteria(folder)).verdict()).isEqualTo("INCOMPLETE");
  }

  private Checked combine(List<Path> models, Path criteria) throws IOException {
    Path out = folder.resolve("out");
    List<Object> arguments =
        new ArrayList<>(
            List.of("check", "--combine", "-c", criteria, "-o", out, "--format", "ifc,json"));
    arguments.addAll(models);
    return Headloss.read(Headloss.run(arguments.toArray()), out);
  }
}
