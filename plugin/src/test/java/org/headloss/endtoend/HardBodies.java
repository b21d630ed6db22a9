package org.headloss.endtoend;

import java.util.Locale;
import org.headloss.testmodels.Element;
import org.headloss.testmodels.Point;

/** Redraws a straight 50A pipe, in a model in millimetres, with a body that needs a kernel. */
final class HardBodies {
  private static final double RADIUS = 30.25;

  private final Element pipe;
  private final Point axis;
  private final Point across;
  private final double length;

  /** The pipe must not run north or south. */
  HardBodies(Element pipe) {
    this.pipe = pipe.placedAt(pipe.portAt(0));
    length = pipe.length() * 1000;
    axis = pipe.portAt(1).minus(pipe.portAt(0)).times(1 / pipe.length());
    across = Point.at(0, 1, 0);
  }

  /** Two half cylinders and two discs, bounded by arcs and lines. */
  void advancedBrep() {
    StringBuilder records = new StringBuilder(frame(10, 0) + frame(20, length));
    records.append(end(10, 0)).append(end(20, length));
    records.append(
        """
        #30=IFCPOLYLINE((#14,#24));
        #31=IFCPOLYLINE((#15,#25));
        #32=IFCEDGECURVE(#16,#26,#30,.T.);
        #33=IFCEDGECURVE(#17,#27,#31,.T.);
        #34=IFCCYLINDRICALSURFACE(#11,%s);
        #35=IFCPLANE(#11);
        #36=IFCPLANE(#21);
        """
            .formatted(RADIUS));
    records
        .append(face(40, 34, true, 18, 33, -28, -32))
        .append(face(50, 34, true, 19, 32, -29, -33));
    records.append(face(60, 35, false, -19, -18)).append(face(70, 36, true, 28, 29));
    records.append("#80=IFCCLOSEDSHELL((#40,#50,#60,#70));\n#81=IFCADVANCEDBREP(#80);\n");
    pipe.body("AdvancedBrep", directions() + records);
  }

  /** A bar 5 m too long, cut back by a solid, so that its extrusion's depth misleads. */
  void difference() {
    pipe.body(
        "CSG",
        directions()
            + bar(10, 0, length + 5000, RADIUS)
            + bar(20, length, 6000, 100)
            + "#30=IFCBOOLEANRESULT(.DIFFERENCE.,#15,#25);\n");
  }

  /** What a long thin bar and a short thick one have in common. */
  void intersection() {
    pipe.body(
        "CSG",
        directions()
            + bar(10, -2000, length + 4000, RADIUS)
            + bar(20, 0, length, 100)
            + "#30=IFCBOOLEANRESULT(.INTERSECTION.,#15,#25);\n");
  }

  private String directions() {
    return "#1=IFCDIRECTION(" + triple(axis) + ");\n#2=IFCDIRECTION(" + triple(across) + ");\n";
  }

  /** A placement, numbered {@code id + 1}, so far along the axis. */
  private String frame(int id, double along) {
    return point(id, along, 0) + record(id + 1, "IFCAXIS2PLACEMENT3D(#%d,#1,#2)", id);
  }

  /** An end's circle: its two vertices are {@code id + 6} and 7, and its two arcs 8 and 9. */
  private String end(int id, double along) {
    return record(id + 2, "IFCCIRCLE(#%d,%s)", id + 1, RADIUS)
        + point(id + 4, along, RADIUS)
        + point(id + 5, along, -RADIUS)
        + record(id + 6, "IFCVERTEXPOINT(#%d)", id + 4)
        + record(id + 7, "IFCVERTEXPOINT(#%d)", id + 5)
        + record(id + 8, "IFCEDGECURVE(#%d,#%d,#%d,.T.)", id + 6, id + 7, id + 2)
        + record(id + 9, "IFCEDGECURVE(#%d,#%d,#%d,.T.)", id + 7, id + 6, id + 2);
  }

  /** A negative edge is followed backwards. */
  private static String face(int id, int surface, boolean sameSense, int... edges) {
    StringBuilder records = new StringBuilder();
    StringBuilder loop = new StringBuilder();
    for (int i = 0; i < edges.length; i++) {
      records.append(
          record(
              id + 3 + i,
              "IFCORIENTEDEDGE(*,*,#%d,%s)",
              Math.abs(edges[i]),
              edges[i] > 0 ? ".T." : ".F."));
      loop.append(i == 0 ? "#" : ",#").append(id + 3 + i);
    }
    return records
        + record(id + 2, "IFCEDGELOOP((%s))", loop)
        + record(id + 1, "IFCFACEOUTERBOUND(#%d,.T.)", id + 2)
        + record(id, "IFCADVANCEDFACE((#%d),#%d,%s)", id + 1, surface, sameSense ? ".T." : ".F.");
  }

  /** A round bar, numbered {@code id + 5}. */
  private String bar(int id, double from, double depth, double radius) {
    return frame(id, from)
        + record(id + 3, "IFCCIRCLEPROFILEDEF(.AREA.,$,$,%s)", radius)
        + record(id + 4, "IFCDIRECTION((0.,0.,1.))")
        + record(id + 5, "IFCEXTRUDEDAREASOLID(#%d,#%d,#%d,%.4f)", id + 3, id + 1, id + 4, depth);
  }

  private String point(int id, double along, double aside) {
    return record(id, "IFCCARTESIANPOINT(%s)", triple(axis.times(along).plus(across.times(aside))));
  }

  private static String triple(Point p) {
    return String.format(Locale.ROOT, "(%.4f,%.4f,%.4f)", p.x(), p.y(), p.z());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String record(int id, String format, Object... args) {
    return "#" + id + "=" + String.format(Locale.ROOT, format, args) + ";\n";
  }
}
