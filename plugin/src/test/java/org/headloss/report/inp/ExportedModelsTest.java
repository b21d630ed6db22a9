package org.headloss.report.inp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headloss.cli.Main;
import org.headloss.testmodels.buildings.Generate;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --format inp} on whole models, with the real EPANET run on what it writes. */
class ExportedModelsTest {
  @TempDir Path scratch;

  @Test
  void epanetAgreesOnEveryCompleteReferenceCase() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Shared.path("cases"))) {
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        if (Files.readString(folder.resolve("expected.json")).contains("INCOMPLETE")) {
          continue;
        }
        String name = folder.getFileName().toString();
        Files.copy(folder.resolve("model.ifc"), scratch.resolve(name + ".ifc"));
        Files.copy(folder.resolve("criteria.yaml"), scratch.resolve(name + ".yaml"));
        names.add(name);
      }
    }
    assertFalse(names.isEmpty());
    assertAgreement(names);
  }

  @Test
  void epanetAgreesOnAGridOfKFactorHeadsAndOnATowerWithoutItsDeadEnds() throws IOException {
    Generate.main(new String[] {"grid", scratch.resolve("grid.ifc").toString(), "8", "12"});
    Generate.main(new String[] {"tower", scratch.resolve("tower.ifc").toString(), "1000"});

    assertAgreement(List.of("grid", "tower"));
  }

  /** Fed at our required head, EPANET must draw our flow and leave the governing outlet its own. */
  private void assertAgreement(List<String> names) throws IOException {
    names.forEach(this::check);
    Epanet epanet = new Epanet(scratch);
    for (String name : names) {
      JsonNode system =
          new ObjectMapper()
              .readTree(scratch.resolve(name + ".headloss.json").toFile())
              .at("/systems/0");
      String file = name + ".headloss.inp";
      double flow =
          system.required("requiredFlowLpm").asDouble()
              - system.path("hoseAllowanceLpm").asDouble();
      assertEquals(flow, -epanet.get(file, "demand", "SOURCE"), flow / 1000, name);
      assertEquals(
          system.required("outletHeadM").asDouble(),
          epanet.get(file, "pressure", system.required("governingOutlet").asText()),
          0.002,
          name);
    }
  }

  private void check(String name) {
    String stem = scratch.resolve(name).toString();
    PrintStream ignored = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    Main.run(
        List.of(
            "check",
            stem + ".ifc",
            "-c",
            stem + ".yaml",
            "-o",
            scratch.toString(),
            "--format",
            "inp,json"),
        Map.of(),
        ignored,
        ignored);
  }
}
