package org.headloss.testmodels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headloss.testmodels.support.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelBuilderTest {
  private static ModelBuilder twoHydrants() {
    var model = new ModelBuilder().storey("B1", -3).storey("1F", 0);
    model
        .from(0, 0, -2, 80)
        .system("FH-1")
        .material("SGP")
        .footValve()
        .up(3)
        .pump()
        .gateValve()
        .east(10)
        .tee(branch -> branch.size(40).north(2).hydrant().named("near"))
        .east(20)
        .named("main")
        .size(40)
        .up(1)
        .hydrant()
        .named("far");
    return model;
  }

  @Test
  void fittingsAppearWhereTheyMust() {
    var model = twoHydrants();

    assertThat(model.path(model.get("Foot Valve"), model.get("far")))
        .map(element -> element.kind().name())
        .containsExactly(
            "FOOT_VALVE PIPE ELBOW PUMP GATE_VALVE PIPE TEE PIPE ELBOW REDUCER PIPE HYDRANT"
                .split(" "));
  }

  @Test
  void fittingsTakeTheirRoomOutOfThePipe() {
    assertThat(twoHydrants().get("main").length()).isCloseTo(20 - 0.08 - 0.08, within(1e-9));
  }

  @Test
  void aLoopClosesWhereARunHasStopped() {
    var model = new ModelBuilder();
    model.from(-1, 0, 0, 50).east(1).east(5).north(5).west(5).south(5);

    assertThat(model.all(Kind.TEE)).hasSize(1);
    assertThat(model.all(Kind.ELBOW)).hasSize(3);
    assertThat(model.links).hasSameSizeAs(model.elements());
  }

  @Test
  void aMoveTooShortForItsFittingsIsRefused() {
    var model = new ModelBuilder();
    model.from(0, 0, 0, 100).east(1).north(0.15).east(1);

    assertThatIllegalStateException().isThrownBy(model::elements).withMessageContaining("No room");
  }

  @Test
  void aPartLeftOutTakesNoOtherGlobalIdWithIt() {
    var model = twoHydrants();

    assertThat(twoHydrants().text(Export.DEFAULT.shuffled(1).without(model.id("main"))))
        .contains(model.id("far"), model.id("near"))
        .doesNotContain(model.id("main"));
  }

  @Test
  void everyExportPassesIfcOpenShellsValidator(@TempDir Path folder) {
    Path python = Outside.python("ifcopenshell");
    var model = twoHydrants();
    var run = model.from(0, 9, 0, 50).tank().east(1);
    for (Kind kind : Kind.values()) {
      run.inline(kind).east(1);
    }
    model
        .get("main")
        .property("諸元", "It's", "50A\\")
        .rawProperty("Sizes", "DN", "(IFCREAL(1.),IFCREAL(2.))")
        .propertiesOnType()
        .lengthProperty("Dimensions", "Length", 19.84)
        .lengthProperty("Qto_PipeSegmentBaseQuantities", "Length", 19.84);
    model
        .element("IfcBuildingElementProxy", "Ball")
        .type("Balls")
        .body(
            "SolidModel",
            """
        #1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCSPHERE(#2,1.); #4=IFCCSGSOLID(#3);
        """);
    List<Path> files = new ArrayList<>(model.writeByStorey(folder, Export.DEFAULT));
    for (Export.Schema schema : Export.Schema.values()) {
      Export plain = Export.DEFAULT.schema(schema);
      Export odd =
          plain.unit(Export.Unit.FOOT).meshes(4).rotated(33).movedTo(5e5, 4e6, 0).shuffled(7);
      files.add(model.write(folder.resolve(schema + ".ifc"), plain));
      files.add(model.write(folder.resolve(schema + "-odd.ifc"), odd));
    }

    assertThat(Outside.script(python, "valid_models.py", files.toArray())).isEmpty();
  }
}
