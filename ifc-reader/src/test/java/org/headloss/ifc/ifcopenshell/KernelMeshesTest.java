package org.headloss.ifc.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headloss.ifc.geometry.Mesh;
import org.headloss.ifc.geometry.MeshSource;
import org.headloss.ifc.geometry.Shape;
import org.headloss.ifc.geometry.Shape.Tube;
import org.headloss.ifc.geometry.Shapes;
import org.headloss.ifc.model.IfcModel;
import org.headloss.ifc.model.IfcObject;
import org.headloss.ifc.step.Entity;
import org.headloss.testmodels.support.Outside;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A body that the kernel cannot give falls back to the built-in reading, which would make the two
 * engines agree for no good reason. Doubling every mesh shows which engine a length came from.
 */
class KernelMeshesTest {
  @TestFactory
  Stream<DynamicTest> everyReferencePipeIsMeasuredFromItsMesh() throws IOException {
    Toolkit toolkit =
        IfcOpenShell.load(Map.of("HEADLOSS_PYTHON", Outside.python("ifcopenshell").toString()));
    try (Stream<Path> models = Files.list(Shared.path("models"));
        Stream<Path> cases = Files.walk(Shared.path("cases"))) {
      return Stream.concat(models, cases)
          .filter(
              file ->
                  file.toString().endsWith(".ifc")
                      && !file.getFileName().toString().contains("ifc4x3rc"))
          .sorted()
          .map(file -> dynamicTest(file.toString(), () -> assertDoubled(toolkit, file)))
          .toList()
          .stream();
    }
  }

  private static void assertDoubled(Toolkit toolkit, Path file) {
    IfcModel model = IfcModel.open(file);
    List<Entity> pipes = model.objects("IfcFlowSegment").stream().map(IfcObject::entity).toList();
    List<Shape> own = new Shapes(model, null).pipes(pipes);
    List<String> others = new ArrayList<>();
    try (KernelMeshes kernel = new KernelMeshes(toolkit)) {
      List<Shape> doubled = new Shapes(model, new Doubling(kernel)).pipes(pipes);
      for (int i = 0; i < pipes.size(); i++) {
        if (own.get(i) instanceof Tube tube
            && tube.round()
            && !(doubled.get(i) instanceof Tube twice
                && Math.abs(twice.length() - 2 * tube.length()) < 0.004)) {
          others.add(pipes.get(i) + " of " + tube.length() + " m");
        }
      }
    }
    assertThat(own).isNotEmpty();
    assertThat(others).isEmpty();
  }

  private record Doubling(MeshSource kernel) implements MeshSource {
    @Override
    public String name() {
      return kernel.name();
    }

    @Override
    public Map<Long, Mesh> meshes(Path file, long[] products) {
      Map<Long, Mesh> meshes = kernel.meshes(file, products);
      meshes
          .values()
          .forEach(mesh -> Arrays.setAll(mesh.coordinates(), i -> 2 * mesh.coordinates()[i]));
      return meshes;
    }
  }
}
