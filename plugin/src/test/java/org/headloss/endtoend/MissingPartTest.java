package org.headloss.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headloss.testmodels.Element;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.Export.Ports;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Joints are inferred across gaps, and that must never hide a part that the model lacks. */
class MissingPartTest {
  static Stream<Arguments> buildings() {
    return RandomBuilding.seeds(4)
        .boxed()
        .flatMap(seed -> Stream.of(Ports.values()).map(ports -> Arguments.of(seed, ports)));
  }

  @ParameterizedTest
  @MethodSource("buildings")
  void withoutAnyPartOnAnOutletsOnlyPathNothingPasses(long seed, Ports ports, @TempDir Path folder)
      throws IOException {
    var building = new RandomBuilding(seed, false);
    var model = building.model;
    Path criteria = building.writeCriteria(folder);
    Path file = folder.resolve("model.ifc");
    Export export = building.anyExport().schema(Export.Schema.IFC4).ports(ports);
    var whole = Headloss.check(model.write(file, export), criteria, folder);
    assertThat(whole.verdict()).as(whole.outcome().out()).isEqualTo("PASS");

    List<Element> outlets = model.all(building.outlet);
    List<Element> path =
        model.path(model.get("source"), outlets.get((int) (seed % outlets.size())));
    List<String> unnoticed = new ArrayList<>();
    for (Element part : path.subList(1, path.size() - 1)) {
      var broken =
          Headloss.check(model.write(file, export.without(part.globalId())), criteria, folder);
      if (broken.outcome().exit() == 0) {
        unnoticed.add(part.kind() + " " + part.globalId() + ", part " + path.indexOf(part));
      }
    }

    assertThat(unnoticed).as("seed %d, %s", seed, export).isEmpty();
  }
}
