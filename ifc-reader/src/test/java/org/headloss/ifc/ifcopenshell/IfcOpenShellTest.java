package org.headloss.ifc.ifcopenshell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headloss.calc.text.InputException;
import org.headloss.ifc.geometry.Mesh;
import org.headloss.ifc.ifcopenshell.Toolkit.Violation;
import org.headloss.ifc.model.IfcModel;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Point;
import org.headloss.testmodels.support.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IfcOpenShellTest {
  private static Path python;
  private static Toolkit toolkit;
  private static String onePipe;
  private static long pipe;

  @TempDir Path folder;

  @BeforeAll
  static void load() {
    python = Outside.python("ifcopenshell", "pytest");
    toolkit = IfcOpenShell.load(Map.of("HEADLOSS_PYTHON", python.toString()));
    ModelBuilder model = new ModelBuilder();
    model.pipe(Point.at(10, 0, 2), Point.at(13, 0, 2), 60.5).name("NAME");
    onePipe = model.text(Export.DEFAULT);
    pipe = IfcModel.of("m", onePipe.getBytes(UTF_8)).objects("IfcPipeSegment").get(0).id();
  }

  @Test
  void meshesInMetresAndWorldCoordinates() throws IOException {
    assertThat(toolkit.name()).matches("IfcOpenShell \\d.*");
    assertIsThePipe(write("a'); import os #.IFC", onePipe));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-31j"})
  void takesTheEncodingsThatTheReaderTakes(String encoding) throws IOException {
    String text =
        (encoding.startsWith("UTF") ? "\uFEFF" : "") + onePipe.replace("'NAME'", "'消火ポンプ性能'");
    assertIsThePipe(Files.write(folder.resolve("m.ifc"), text.getBytes(Charset.forName(encoding))));
  }

  @Test
  void takesAZip() throws IOException {
    Path file = folder.resolve("m.ifczip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("m.ifc"));
      zip.write(onePipe.getBytes(UTF_8));
    }
    assertIsThePipe(file);
  }

  @Test
  void anUnknownSchemaIsOneLineAndLeavesTheLibraryUsable() throws IOException {
    Path file = write("rc.ifc", onePipe.replace("('IFC4')", "('IFC4X3_RC3')"));
    assertThatThrownBy(() -> toolkit.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rc.ifc", "does not know the schema IFC4X3_RC3", "export");
    assertThatThrownBy(() -> toolkit.validate(file)).hasMessageContaining("IFC4X3_RC3");
    assertIsThePipe(write("m.ifc", onePipe));
  }

  @Test
  void aClosedModelIsNeverTouchedAgain() throws IOException {
    Toolkit.Model model = toolkit.open(write("m.ifc", onePipe));
    model.close();
    model.close();
    assertThatThrownBy(() -> model.meshes(new long[] {pipe}))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aWorkersDeathCostsOnlyItsFile() throws IOException {
    Path file = write("m.ifc", onePipe);
    try (Toolkit.Model model = toolkit.open(file)) {
      for (ProcessHandle child : ProcessHandle.current().children().toList()) {
        if (child.info().commandLine().orElse("").endsWith(WorkerMain.class.getName())) {
          child.destroyForcibly();
          child.onExit().join();
        }
      }
      assertThatThrownBy(() -> model.meshes(new long[] {pipe}))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("m.ifc", "crashed");
    }
    assertIsThePipe(file);
  }

  @Test
  void anEnvironmentWithoutThePackageGetsTheInstallCommand() {
    Path bare = folder.resolve("bare");
    assumeTrue(
        Outside.run(
                    List.of(
                        python.toString(),
                        "-m",
                        "venv",
                        "--without-pip",
                        "--copies",
                        bare.toString()))
                .exit()
            == 0);
    Path interpreter = bare.resolve("bin/python");
    assumeTrue(Files.exists(interpreter), "needs a Unix layout");
    assertThatThrownBy(() -> IfcOpenShell.load(Map.of("HEADLOSS_PYTHON", interpreter.toString())))
        .hasMessageContainingAll(
            "No module named 'ifcopenshell'", interpreter + " -m pip install ifcopenshell");
  }

  @Test
  void threadsMayCallAtOnce() throws Exception {
    Path file = write("m.ifc", onePipe);
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      tasks.add(Executors.callable(() -> assertIsThePipe(file)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (Future<Object> done : threads.invokeAll(tasks)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void validationTellsTheInputsErrorsFromAddedOnes() throws IOException {
    int end = onePipe.lastIndexOf("ENDSEC");
    String noName = "#9001=IFCMATERIAL($,$,$);\n";
    String breaksARule = "#9002=IFCPROPERTYSINGLEVALUE('D',$,IFCPOSITIVELENGTHMEASURE(-1.),$);\n";
    Path input = write("in.ifc", new StringBuilder(onePipe).insert(end, noName).toString());
    Path output =
        write("out.ifc", new StringBuilder(onePipe).insert(end, noName + breaksARule).toString());
    Validation validation = Validation.of(toolkit, input, output);
    assertThat(validation.inherited()).extracting(Violation::record).containsExactly(9001L);
    assertThat(validation.added()).extracting(Violation::record).containsExactly(9002L);
    assertThat(validation.lines("out.ifc").get(0).toString())
        .contains("1 error added", "1 already");
  }

  /** Left to itself, the library keeps over 20 MB of each hundred of these models. */
  @Test
  void twoHundredModelsLeaveNativeMemoryFlat() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "needs Linux");
    StringBuilder ballast = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      ballast.append("#" + (10_000 + i) + "=IFCCARTESIANPOINT((" + i + ".,1.,2.));\n");
    }
    Path file =
        write(
            "m.ifc",
            new StringBuilder(onePipe).insert(onePipe.lastIndexOf("ENDSEC"), ballast).toString());
    Outside.Outcome run =
        Outside.run(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // The heap is resident from the start, and nothing is compiled late: all growth is
                // native.
                "-Xms32m",
                "-Xmx32m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                MemoryProbe.class.getName(),
                python.toString(),
                file.toString(),
                Long.toString(pipe)));
    assertThat(run.exit()).as(run.err()).isZero();
    String[] peaks = run.out().strip().split(" ");
    assertThat(Long.parseLong(peaks[1]) - Long.parseLong(peaks[0]))
        .as("growth in kB")
        .isLessThan(8000);
  }

  private static void assertIsThePipe(Path file) {
    try (KernelMeshes kernel = new KernelMeshes(toolkit)) {
      Map<Long, Mesh> meshes = kernel.meshes(file, new long[] {1, pipe, 999_999});
      assertThat(meshes).containsOnlyKeys(pipe);
      double[] xyz = meshes.get(pipe).coordinates();
      DoubleSummaryStatistics along =
          IntStream.range(0, xyz.length / 3).mapToDouble(i -> xyz[3 * i]).summaryStatistics();
      assertThat(along.getMin()).isCloseTo(10, within(1e-9));
      assertThat(along.getMax()).isCloseTo(13, within(1e-9));
      assertThat(Math.hypot(xyz[1], xyz[2] - 2)).isCloseTo(0.0605 / 2, within(1e-9));
      assertThat(IntStream.of(meshes.get(pipe).triangles()).max()).hasValue(xyz.length / 3 - 1);
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
