package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.network.Port;
import org.headloss.calc.space.Vec3;

/** Pipework in figures that do not change when it is moved or turned about the vertical. */
final class Outline {
  private Outline() {}

  /** A line for each part, and one for each side of each joint. */
  static List<String> of(Pipework pipework) {
    Vec3 datum = pipework.part(0).centre();
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < pipework.parts().size(); index++) {
      Part part = pipework.part(index);
      lines.add(part.globalId() + " " + part.ports().size() + place(part.centre(), datum));
      for (Joint joint : pipework.jointsOf(index)) {
        Port port = part.ports().get(joint.portOf(index));
        lines.add(
            part.globalId()
                + " to "
                + pipework.part(joint.other(index)).globalId()
                + place(port.position(), datum)
                + " rising "
                + (port.direction() == null ? "?" : Math.round(100 * port.direction().z()))
                + (port.branch() ? " branch " : " ")
                + joint.implied());
      }
    }
    lines.sort(null);
    return lines;
  }

  /** Rounded at an odd fraction of a millimetre, where no drawn size falls. */
  private static String place(Vec3 point, Vec3 datum) {
    Vec3 offset = point.minus(datum);
    return " at "
        + Math.round(offset.length() * 1000 + 0.137)
        + ", "
        + Math.round(offset.z() * 1000 + 0.137);
  }
}
