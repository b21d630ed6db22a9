package org.headloss.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.Export.Schema;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.buildings.Office;
import org.headloss.testmodels.support.Outside;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** ids/headloss.ids, as IfcOpenShell's ifctester reads it. */
class IdsTest {
  @ParameterizedTest
  @EnumSource
  void theExamplePassesAndPoorModelsFail(Schema schema, @TempDir Path folder) {
    Export export = Export.DEFAULT.schema(schema);
    var poor = new ModelBuilder();
    poor.from(0, 0, 0, 50)
        .footValve()
        .with(valve -> valve.name(null))
        .up(3)
        .hydrant()
        .with(hydrant -> hydrant.predefinedType("NOTDEFINED"));
    var proxies = new ModelBuilder();
    proxies
        .from(0, 0, 0, 50)
        .system("FH")
        .up(3)
        .with(pipe -> pipe.ifcClass("IfcBuildingElementProxy").predefinedType(null));

    assertThat(
            failures(
                Office.model().write(folder.resolve("good"), export),
                poor.write(folder.resolve("poor"), export.ports(Export.Ports.NONE)),
                proxies.write(folder.resolve("proxies"), export)))
        .containsExactly(
            "poor: Pipes state their nominal size",
            "poor: Pipes state their material",
            "poor: Pipework belongs to a system",
            "poor: Valves and pumps are named",
            "poor: Fire terminals say what they are",
            "poor: Ports are exported",
            "proxies: Pipes are exported as pipes",
            "proxies: No part of a system is a proxy");
  }

  private static List<String> failures(Path... models) {
    Path ids = Shared.root().resolve("ids/headloss.ids");
    Object[] arguments = Stream.concat(Stream.of(ids), Stream.of(models)).toArray();
    return Outside.script(Outside.python("ifctester"), "failed_specifications.py", arguments)
        .lines()
        .toList();
  }
}
