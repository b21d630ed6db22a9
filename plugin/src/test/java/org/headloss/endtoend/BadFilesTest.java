package org.headloss.endtoend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.support.Outside.Outcome;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that cannot be used gets one line that names it, exit status 2, and no output. */
class BadFilesTest {
  private static final String GOOD = new RandomBuilding(0, false).model.text(Export.DEFAULT);

  @TempDir Path folder;

  static Stream<Named<String>> badModels() {
    return Stream.of(
        named("empty", ""),
        named("blank", " \r\n"),
        named("cut in the header", GOOD.substring(0, 60)),
        named("cut in a string", GOOD.substring(0, GOOD.lastIndexOf("('") + 5)),
        named("cut between records", GOOD.substring(0, GOOD.lastIndexOf("\n#") + 1)),
        named("cut and padded", GOOD.substring(0, GOOD.length() / 2) + "\0".repeat(4096)),
        named("STEP but not IFC", GOOD.replace("(('IFC4'))", "(('AUTOMOTIVE_DESIGN'))")),
        named("PDF", "%PDF-1.7\n%âãÏÓ\n"),
        named("broken zip", "PK\3\4" + "\0".repeat(10)),
        named("ifcXML", "<?xml version=\"1.0\"?>\n<ifcXML/>"),
        named("Git LFS pointer", "version https://git-lfs.github.com/spec/v1\nsize 12\n"));
  }

  @ParameterizedTest
  @MethodSource("badModels")
  void aBadModel(String content) throws IOException {
    assertEveryCommandRefuses(Files.writeString(folder.resolve("bad.ifc"), content, ISO_8859_1));
  }

  @Test
  void aMissingModel() throws IOException {
    assertEveryCommandRefuses(folder.resolve("bad.ifc"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "systems: [",
        "just words",
        "systems: [{rule: jp-sprinkler}]",
        "systems: [{rules: jp-sprinkler, supply: {pump: {flow: 900, head: 60}}}]",
        "systems: [{rules: jp-sprinkler, supply: {pump: {flow: 60 m, head: 900 L/min}}}]",
        "systems: [{rules: jp-sprinkler, pipe: SPG}]"
      })
  void badCriteria(String content) throws IOException {
    Path model = Files.writeString(folder.resolve("good.ifc"), GOOD);
    Path criteria = Files.writeString(folder.resolve("bad.yaml"), content);

    assertRefused(
        Headloss.run("check", model, "-c", criteria, "-o", folder.resolve("out")), "bad.yaml");
  }

  private void assertEveryCommandRefuses(Path model) throws IOException {
    assertRefused(Headloss.run("check", model, "-o", folder.resolve("out")), "bad.ifc");
    assertRefused(Headloss.run("inspect", model, "--json"), "bad.ifc");
    assertRefused(Headloss.run("init", model), "bad.ifc");
  }

  private void assertRefused(Outcome outcome, String file) throws IOException {
    assertThat(outcome.err()).hasLineCount(1).contains(file).doesNotContain("Exception");
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(Headloss.filesIn(folder.resolve("out"))).isEmpty();
  }
}
