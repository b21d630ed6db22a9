package org.headloss.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.headloss.ifc.ifcopenshell.IfcOpenShell;
import org.headloss.ifc.ifcopenshell.Validation;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.Export.Ports;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.support.Outside;
import org.headloss.testmodels.support.Outside.Outcome;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the program reads and writes, put before IfcOpenShell. */
class IfcOpenShellConformanceTest {
  private static final String[] KERNEL = {"--geometry", "ifcopenshell"};
  private static final String HYDRANT_CRITERIA =
      "systems: [{rules: jp-indoor-hydrant-1, pipe: SGP, joints: threaded, supply: {pump: {flow: 150 L/min, head: 40 m}}}]";

  private static Path python;

  @TempDir Path scratch;

  @BeforeAll
  static void findPython() {
    python = Outside.python("ifcopenshell", "pytest");
  }

  @TestFactory
  Stream<DynamicTest> noOutputHasAnErrorThatItsInputLacked() throws IOException {
    return eachModel(model -> assertNoAddedError(model, check(model).ifc()));
  }

  @TestFactory
  Stream<DynamicTest> eachPropertyReadsBackAsInTheJson() throws IOException {
    return eachModel(this::assertReadsBack);
  }

  @TestFactory
  Stream<DynamicTest> bothEnginesMeasureEachPipeAlike() throws IOException {
    return eachModel(
        model -> {
          Map<String, JsonNode> own = pipes(inspect(model));
          Map<String, JsonNode> kernel = pipes(inspect(model, KERNEL));
          assertThat(kernel.keySet()).isNotEmpty().isEqualTo(own.keySet());
          SoftAssertions each = new SoftAssertions();
          own.forEach(
              (id, pipe) -> {
                each.assertThat(kernel.get(id).path("lengthM").asDouble())
                    .as("length of %s", id)
                    .isCloseTo(pipe.path("lengthM").asDouble(), within(0.002));
                each.assertThat(kernel.get(id).path("outerMm").asDouble())
                    .as("diameter of %s", id)
                    .isCloseTo(pipe.path("outerMm").asDouble(), withinPercentage(1));
              });
          each.assertAll();
        });
  }

  @TestFactory
  Stream<DynamicTest> bothEnginesGiveEachCaseTheSameHead() throws IOException {
    return eachModel(
        "cases",
        model -> {
          JsonNode own = check(model).results();
          JsonNode kernel = check(model, KERNEL).results();
          assertThat(kernel.path("geometryEngine").asText()).startsWith("IfcOpenShell ");
          assertThat(kernel.get("verdict")).isEqualTo(own.get("verdict"));
          assertThat(head(kernel)).isCloseTo(head(own), within(0.02));
        });
  }

  /**
   * 50A SGP loses 3.82 m in 100 m at 150 L/min. The pipes are 3.95, 19.80 and 1.95 m, two elbows
   * count 1.6 m each, and the foot valve and the hydrant's valve 8.9 m each: 46.7 m, or 1.784 m of
   * head. With a rise of 6 m, 3.6 m of hose and 17 m at the nozzle, that is 28.384 m.
   */
  @ParameterizedTest
  @EnumSource(Ports.class)
  void brepsAndBooleansGiveTheHeadThatWasWorkedByHand(Ports ports) throws IOException {
    ModelBuilder builder = hydrantLine();
    builder.elements();
    new HardBodies(builder.get("suction")).intersection();
    new HardBodies(builder.get("main")).advancedBrep();
    new HardBodies(builder.get("riser")).difference();
    Path model = builder.write(scratch.resolve("model.ifc"), Export.DEFAULT.ports(ports));
    Files.writeString(scratch.resolve("criteria.yaml"), HYDRANT_CRITERIA);

    assertThat(head(check(model, KERNEL).results())).isCloseTo(28.384, within(0.02));
    JsonNode own = check(model).results();
    if (own.get("verdict").asText().equals("INCOMPLETE")) {
      assertThat(own.get("findings").toString()).contains("--geometry ifcopenshell");
    } else {
      assertThat(head(own)).isCloseTo(28.384, within(0.02));
    }
  }

  @ParameterizedTest
  @EnumSource(Export.Schema.class)
  void anOutputThatAnotherProgramSavedIsValidWhenCheckedAgain(Export.Schema schema)
      throws IOException {
    Path model = hydrantLine().write(scratch.resolve("model.ifc"), Export.DEFAULT.schema(schema));
    Files.writeString(scratch.resolve("criteria.yaml"), HYDRANT_CRITERIA);
    Path first = check(model).ifc();
    Path resaved = scratch.resolve("resaved.ifc");
    Outside.script(python, "resave.py", first, resaved);

    Path second = assertReadsBack(resaved);
    assertNoAddedError(model, second);
    assertThat(records(second)).isEqualTo(records(first));
  }

  private static ModelBuilder hydrantLine() {
    ModelBuilder model = new ModelBuilder();
    model
        .from(0, 0, 0, 50)
        .system("消火 '\\")
        .footValve()
        .up(4)
        .named("suction")
        .pump()
        .east(20)
        .named("main")
        .up(2)
        .named("riser")
        .hydrant();
    return model;
  }

  private static long records(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> line.startsWith("#")).count();
  }

  private static void assertNoAddedError(Path input, Path output) {
    assertThat(Validation.of(IfcOpenShell.load(System.getenv()), input, output).added()).isEmpty();
  }

  private Path assertReadsBack(Path model) throws IOException {
    Written written = check(model);
    Path inspection = Files.writeString(scratch.resolve("inspection.json"), inspect(model));
    String compared =
        Outside.script(python, "read_back.py", written.ifc(), written.json(), inspection);
    // The SketchUp model holds only a sewer, which gets no set.
    assertThat(Integer.parseInt(compared.strip()) > 0)
        .isEqualTo(!model.getFileName().toString().startsWith("sketchup"));
    return written.ifc();
  }

  private static Stream<DynamicTest> eachModel(ThrowingConsumer<Path> test) throws IOException {
    return Stream.concat(eachModel("models", test), eachModel("cases", test));
  }

  /** All but the release candidate, which IfcOpenShell refuses. */
  private static Stream<DynamicTest> eachModel(String folder, ThrowingConsumer<Path> test)
      throws IOException {
    Path root = Shared.path(folder);
    return Headloss.filesIn(root).stream()
        .filter(
            file ->
                file.toString().endsWith(".ifc")
                    && !file.getFileName().toString().contains("ifc4x3rc"))
        .map(file -> dynamicTest(root.relativize(file).toString(), () -> test.accept(file)));
  }

  private record Written(Path ifc, Path json) {
    JsonNode results() throws IOException {
      return Headloss.JSON.readTree(json.toFile());
    }
  }

  private Written check(Path model, String... options) throws IOException {
    Path out = Files.createTempDirectory(scratch, "out");
    run(List.of("check", "-o", out.toString(), "--format", "ifc,json"), model, options);
    List<Path> files = Headloss.filesIn(out);
    return new Written(files.get(0), files.get(1));
  }

  private static String inspect(Path model, String... options) {
    return run(List.of("inspect", "--json"), model, options);
  }

  /** Runs with the criteria that lie beside the model, if any do. */
  private static String run(List<String> command, Path model, String... options) {
    List<String> arguments = new ArrayList<>(command);
    arguments.add(model.toString());
    arguments.addAll(List.of(options));
    Path criteria = model.resolveSibling("criteria.yaml");
    if (Files.exists(criteria)) {
      arguments.addAll(List.of("-c", criteria.toString()));
    }
    Outcome outcome = Headloss.run(arguments.toArray());
    assertThat(outcome.exit()).as(outcome.err()).isNotEqualTo(2);
    return outcome.out();
  }

  private static Map<String, JsonNode> pipes(String inspection) throws IOException {
    Map<String, JsonNode> pipes = new TreeMap<>();
    for (JsonNode element : Headloss.JSON.readTree(inspection).get("elements")) {
      if (element.get("kind").asText().equals("pipe")) {
        pipes.put(element.get("globalId").asText(), element);
      }
    }
    return pipes;
  }

  private static double head(JsonNode results) {
    return results.path("systems").path(0).path("requiredHeadM").asDouble();
  }
}
