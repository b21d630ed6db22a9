package org.headloss.testmodels;

import static org.headloss.testmodels.StepFile.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes an element's solids as extrusions or as meshes. */
final class BodyWriter {
  private final StepFile step;
  private final Export export;
  private final String context;

  BodyWriter(StepFile step, Export export, String context) {
    this.step = step;
    this.export = export;
    this.context = context;
  }

  /** The element's IfcProductDefinitionShape, or "$" where it has no body. */
  String write(Element element) {
    if (element.body.isEmpty()) {
      return "$";
    }
    String meshType = export.isIfc2x3() ? "Brep" : "Tessellation";
    String type = export.meshSides == 0 ? "SweptSolid" : meshType;
    List<String> items = new ArrayList<>();
    for (Solid solid : element.body) {
      if (solid instanceof Solid.Raw raw) {
        type = raw.representationType();
        items.addAll(step.addRaw(raw.records(), Map.of("#context", context)));
      } else if (solid instanceof Solid.Cylinder cylinder) {
        items.add(cylinder(cylinder, element.origin));
      } else if (solid instanceof Solid.Box box) {
        items.add(box(box, element.origin));
      }
    }
    String shape =
        step.add("IFCSHAPEREPRESENTATION", context, "'Body'", StepFile.string(type), list(items));
    return step.add("IFCPRODUCTDEFINITIONSHAPE", "$", "$", list(List.of(shape)));
  }

  private String cylinder(Solid.Cylinder cylinder, Point origin) {
    Point base = cylinder.from().minus(origin);
    Point along = cylinder.to().minus(cylinder.from());
    Point x = along.perpendicular();
    double radius = cylinder.diameter() / 2;
    if (export.meshSides == 0) {
      String circle =
          step.share("IFCCIRCLEPROFILEDEF", ".AREA.", "$", centre(), step.length(radius));
      return extrusion(circle, step.axes(base, along, x), along.length());
    }
    Point y = along.unit().cross(x);
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < export.meshSides; i++) {
      double angle = 2 * Math.PI * i / export.meshSides;
      Point spoke = x.times(StrictMath.cos(angle)).plus(y.times(StrictMath.sin(angle)));
      ring.add(base.plus(spoke.times(radius)));
    }
    return prism(ring, along);
  }

  private String box(Solid.Box box, Point origin) {
    Point low = box.low().minus(origin);
    Point size = box.high().minus(box.low());
    Point east = new Point(size.x(), 0, 0);
    Point north = new Point(0, size.y(), 0);
    if (export.meshSides != 0) {
      List<Point> ring = List.of(low, low.plus(east), low.plus(east).plus(north), low.plus(north));
      return prism(ring, Point.UP.times(size.z()));
    }
    String rectangle =
        step.share(
            "IFCRECTANGLEPROFILEDEF",
            ".AREA.",
            "$",
            centre(),
            step.length(size.x()),
            step.length(size.y()));
    return extrusion(rectangle, step.axes(low.plus(east.plus(north).times(0.5))), size.z());
  }

  private String centre() {
    return step.share("IFCAXIS2PLACEMENT2D", step.share("IFCCARTESIANPOINT", "(0.,0.)"), "$");
  }

  private String extrusion(String profile, String position, double depth) {
    return step.add(
        "IFCEXTRUDEDAREASOLID", profile, position, step.direction(Point.UP), step.length(depth));
  }

  /** A closed mesh over a convex ring that runs anticlockwise about {@code along}. */
  private String prism(List<Point> ring, Point along) {
    int n = ring.size();
    List<Point> points = new ArrayList<>(ring);
    ring.forEach(point -> points.add(point.plus(along)));
    List<int[]> triangles = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int next = (i + 1) % n;
      triangles.add(new int[] {i, next, n + next});
      triangles.add(new int[] {i, n + next, n + i});
      if (i > 0 && next > 0) {
        triangles.add(new int[] {0, next, i});
        triangles.add(new int[] {n, n + i, n + next});
      }
    }
    return export.isIfc2x3() ? brep(points, triangles) : faceSet(points, triangles);
  }

  private String faceSet(List<Point> points, List<int[]> triangles) {
    String coordinates = list(points.stream().map(step::coordinates).toList());
    String pointList =
        export.schema == Export.Schema.IFC4X3
            ? step.add("IFCCARTESIANPOINTLIST3D", coordinates, "$")
            : step.add("IFCCARTESIANPOINTLIST3D", coordinates);
    List<String> indices = new ArrayList<>();
    for (int[] t : triangles) {
      indices.add("(" + (t[0] + 1) + "," + (t[1] + 1) + "," + (t[2] + 1) + ")");
    }
    return step.add("IFCTRIANGULATEDFACESET", pointList, "$", ".T.", list(indices), "$");
  }

  private String brep(List<Point> points, List<int[]> triangles) {
    List<String> ids = points.stream().map(step::point).toList();
    List<String> faces = new ArrayList<>();
    for (int[] t : triangles) {
      String loop =
          step.add("IFCPOLYLOOP", list(List.of(ids.get(t[0]), ids.get(t[1]), ids.get(t[2]))));
      faces.add(step.add("IFCFACE", list(List.of(step.add("IFCFACEOUTERBOUND", loop, ".T.")))));
    }
    return step.add("IFCFACETEDBREP", step.add("IFCCLOSEDSHELL", list(faces)));
  }
}
