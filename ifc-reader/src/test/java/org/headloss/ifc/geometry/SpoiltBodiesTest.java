package org.headloss.ifc.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.headloss.ifc.model.IfcModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to its numbers and references, a body gives finite figures or a reason. */
class SpoiltBodiesTest {
  private static final Pattern VALUE =
      Pattern.compile("(?<=[(,])(#\\d+|-?\\d+\\.?\\d*|\\$)(?=[,)])");
  private static final List<String> ODD =
      List.of(
          "$", "0.", "-1.", "1.E-9", "1.E11", "1.E999", "()", "'a'", "7", "360.", "#500", "#90",
          "#93", "#94", "#95");

  private static final String HOLED_FACES =
      """
      #1=IFCPOLYGONALFACESET(#3,.T.,(#4,#5),(1,2,3,4,5,6,7,8));
      #3=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(90.,0.,0.),(90.,90.,0.),(0.,90.,0.),(20.,20.,0.),
        (60.,20.,0.),(20.,60.,0.),(0.,0.,50.)));
      #4=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),((5,6,7)));
      #5=IFCINDEXEDPOLYGONALFACE((1,2,8));
      """;

  private static final String COMPOSITE =
      """
      #1=IFCSWEPTDISKSOLIDPOLYGONAL(#3,10.,5.,0.,181.,$);
      #3=IFCCOMPOSITECURVE((#4,#5),.F.);
      #4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#6);
      #5=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#7);
      #6=IFCPOLYLINE((#9,#90));
      #7=IFCTRIMMEDCURVE(#8,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,.PARAMETER.);
      #8=IFCCIRCLE(#94,100.);
      #9=IFCCARTESIANPOINT((100.,0.,0.));
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        Solids.CLIPPED,
        Solids.BORED,
        Solids.BENT,
        Solids.REVOLVED,
        Solids.FLEXIBLE,
        Solids.ADVANCED_BREP,
        HOLED_FACES,
        COMPOSITE
      })
  void neverAnExceptionOrANumberThatIsNotOne(String records) {
    Random random = new Random(7);
    for (int i = 0; i < 400; i++) {
      String spoilt = spoil(random.nextBoolean() ? records : spoil(records, random), random);
      IfcModel model = IfcModel.of("spoilt.ifc", Drawn.body(spoilt).text().getBytes(UTF_8));
      Shapes shapes = new Shapes(model, null);
      assertTrue(isFinite(shapes.pipes(Drawn.product(model)).get(0)), spoilt);
      assertTrue(isFinite(shapes.bodies(Drawn.product(model)).get(0).get()), spoilt);
    }
  }

  private static String spoil(String records, Random random) {
    List<MatchResult> values = VALUE.matcher(records).results().toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    String other =
        random.nextInt(3) == 0 ? "#" + random.nextInt(12) : ODD.get(random.nextInt(ODD.size()));
    return records.substring(0, value.start()) + other + records.substring(value.end());
  }

  private static boolean isFinite(Shape shape) {
    if (shape instanceof Shape.Tube tube) {
      return tube.length() > 0
          && Double.isFinite(tube.length())
          && tube.outward(0).isFinite()
          && tube.outer().orElse(1) > 0;
    }
    return !(shape instanceof Shape.Body body) || body.bounds().centre().isFinite();
  }
}
