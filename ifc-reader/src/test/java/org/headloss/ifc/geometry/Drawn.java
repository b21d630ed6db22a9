package org.headloss.ifc.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Objects;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.model.IfcModel;
import org.headloss.ifc.step.Entity;

/**
 * One product, drawn in millimetres and degrees. Its items are the records {@code #1} and, if it
 * exists, {@code #2}. The records may use {@code #90} the origin, {@code #91} to {@code #93} the x,
 * y and z directions, {@code #94} the identity placement, and {@code #95} a 60.5 mm circle.
 */
record Drawn(String records, String placement, String identifier) {
  static Drawn body(String records) {
    return new Drawn(records, "#80=IFCLOCALPLACEMENT($,#94);", "Body");
  }

  /** With other records for its placement, which is {@code #80}. */
  Drawn placed(String records) {
    return new Drawn(this.records, records, identifier);
  }

  Drawn as(String identifier) {
    return new Drawn(records, placement, identifier);
  }

  String text() {
    return """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('IFC4'));
        ENDSEC;
        DATA;
        #70=IFCPROJECT('0000000000000000000001',$,'',$,$,$,$,(#77),#71);
        #71=IFCUNITASSIGNMENT((#72,#73));
        #72=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #73=IFCCONVERSIONBASEDUNIT(#76,.PLANEANGLEUNIT.,'DEGREE',#74);
        #74=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#75);
        #75=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
        #76=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
        #77=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#94,$);
        #90=IFCCARTESIANPOINT((0.,0.,0.));
        #91=IFCDIRECTION((1.,0.,0.));
        #92=IFCDIRECTION((0.,1.,0.));
        #93=IFCDIRECTION((0.,0.,1.));
        #94=IFCAXIS2PLACEMENT3D(#90,$,$);
        #95=IFCCIRCLEPROFILEDEF(.AREA.,$,$,30.25);
        #97=IFCSHAPEREPRESENTATION(#77,'%s','SolidModel',(%s));
        #98=IFCPRODUCTDEFINITIONSHAPE($,$,(#97));
        #99=IFCPIPESEGMENT('0000000000000000000002',$,'Pipe',$,$,#80,#98,$,$);
        %s
        %s
        ENDSEC;
        END-ISO-10303-21;
        """
        .formatted(identifier, records.contains("#2=") ? "#1,#2" : "#1", placement, records);
  }

  Shape shape() {
    IfcModel model = IfcModel.of("drawn.ifc", text().getBytes(UTF_8));
    return new Shapes(model, null).pipes(product(model)).get(0);
  }

  Shape.Tube tube() {
    Shape shape = shape();
    return assertInstanceOf(Shape.Tube.class, shape, shape.toString());
  }

  Shape.Body fitting() {
    IfcModel model = IfcModel.of("drawn.ifc", text().getBytes(UTF_8));
    Shape shape = new Shapes(model, null).bodies(product(model)).get(0).get();
    return assertInstanceOf(Shape.Body.class, shape, shape.toString());
  }

  /** The last word of the key of the reason why it is not measured. */
  String reason() {
    String key = assertInstanceOf(Shape.Unmeasured.class, shape()).reason().key();
    return key.substring(key.lastIndexOf('.') + 1);
  }

  static List<Entity> product(IfcModel model) {
    return List.of(Objects.requireNonNull(model.step().find(99)));
  }

  static void assertPipe(Shape.Tube tube, double lengthMm, double outerMm, double boreMm) {
    assertEquals(lengthMm, 1000 * tube.length(), 0.5, "length");
    assertEquals(outerMm, 1000 * tube.outer().orElse(0), 0.05, "outer diameter");
    assertEquals(boreMm, 1000 * tube.bore().orElse(0), 0.05, "bore");
  }

  static void assertAt(double x, double y, double z, Vec3 point) {
    assertEquals(0, new Vec3(x, y, z).distance(point), 1e-4, point.toString());
  }

  static List<Long> bendsInDegrees(Shape.Tube tube) {
    return tube.bends().stream().map(bend -> Math.round(Math.toDegrees(bend.turn()))).toList();
  }
}
