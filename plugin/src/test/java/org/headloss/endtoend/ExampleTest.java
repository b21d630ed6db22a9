package org.headloss.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headloss.testmodels.support.Outside;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
  private static final Path MODEL = Shared.root().resolve("examples/office.ifc");
  private static final Path CRITERIA = Shared.root().resolve("examples/office.yaml");
  private static final String EVERY_FORMAT = "ifc,json,html,xlsx,bcf,inp";

  @TempDir Path folder;

  @Test
  void bothSystemsPassWithNothingToMend() throws IOException {
    var checked = Headloss.check(MODEL, CRITERIA, folder);

    assertThat(checked.results().get("systems"))
        .map(system -> system.get("verdict").asText())
        .as(checked.outcome().out())
        .containsExactly("PASS", "PASS");
    assertThat(checked.results().get("findings"))
        .noneMatch(
            finding -> List.of("error", "warning").contains(finding.get("severity").asText()));
  }

  @Test
  void aWeakerPumpFails() throws IOException {
    String weaker =
        "systems: [{select: 'FH*', rules: jp-indoor-hydrant-1, supply: {pump: {flow: 300 L/min, head: 39 m}}}]";

    // The rise of 18.9 m, the hose and the nozzle alone need 39.5 m.
    var checked =
        Headloss.check(MODEL, Files.writeString(folder.resolve("weak.yaml"), weaker), folder);

    assertThat(checked.verdict()).isEqualTo("FAIL");
    assertThat(checked.outcome().exit()).isEqualTo(1);
  }

  @Test
  void anotherProcessInAnotherPlaceWritesTheSameBytesInEveryFormat() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Headloss.run("check", MODEL, "-c", CRITERIA, "--format", EVERY_FORMAT, "-o", first);
    var outcome =
        Outside.run(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.timezone=Pacific/Kiritimati",
                "-Duser.language=tr",
                "-Dfile.encoding=ISO-8859-1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.headloss.cli.Main",
                "check",
                MODEL.toString(),
                "-c",
                CRITERIA.toString(),
                "--format",
                EVERY_FORMAT,
                "--lang",
                "en",
                "--units",
                "si",
                "-o",
                second.toString()));

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(Headloss.filesIn(first))
        .hasSizeGreaterThanOrEqualTo(EVERY_FORMAT.split(",").length)
        .hasSameSizeAs(Headloss.filesIn(second))
        .allSatisfy(
            file ->
                assertThat(Files.mismatch(file, second.resolve(file.getFileName())))
                    .as("the first byte that differs")
                    .isEqualTo(-1));
  }
}
