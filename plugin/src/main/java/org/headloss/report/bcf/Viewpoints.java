package org.headloss.report.bcf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.text.Wording;
import org.headloss.report.archive.Xml;

/** The view of a finding: its parts selected, and a camera that looks at its place. */
final class Viewpoints {
  /** Only a little from above, so that the camera is seldom beyond the slab over a pipe. */
  private static final Vec3 DIRECTION = new Vec3(0.6, 0.8, -0.15).unit();

  private static final Vec3 UP = DIRECTION.cross(Vec3.Z).cross(DIRECTION).unit();
  private static final int FIELD_OF_VIEW = 60;

  /** The radius in m of what is in view around one place. */
  private static final double CLOSE_UP = 1.25;

  /** What the camera has to take in. */
  private record Ball(Vec3 centre, double radius) {}

  private final Map<String, Vec3> centres = new HashMap<>();
  private final Optional<Ball> everything;

  Viewpoints(Pipework pipework) {
    pipework.parts().forEach(part -> centres.put(part.globalId(), part.centre()));
    everything = around(pipework.parts().stream().map(Part::centre).toList());
  }

  Xml of(Finding finding, String guid) {
    Xml view = new Xml("VisualizationInfo", "Guid", guid).open("Components");
    if (!finding.elements().isEmpty()) {
      view.open("Selection");
      finding.elements().stream().distinct().forEach(id -> component(view, id));
      view.close();
    }
    view.empty("Visibility", "DefaultVisibility", true).close();
    Optional.ofNullable(finding.position())
        .filter(Vec3::isFinite)
        .map(place -> new Ball(place, CLOSE_UP))
        .or(
            () ->
                around(
                    finding.elements().stream()
                        .map(centres::get)
                        .filter(Objects::nonNull)
                        .toList()))
        .or(() -> everything)
        .ifPresent(ball -> camera(view, ball));
    return view;
  }

  static boolean isIfcGuid(String id) {
    return id.length() == 22
        && id.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '$'));
  }

  /** An id that the schema would refuse as a GlobalId is passed on as the authoring tool's own. */
  private static void component(Xml view, String id) {
    if (isIfcGuid(id)) {
      view.empty("Component", "IfcGuid", id);
    } else {
      view.open("Component").text("AuthoringToolId", id).close();
    }
  }

  private static Optional<Ball> around(List<Vec3> points) {
    List<Vec3> finite = points.stream().filter(Vec3::isFinite).toList();
    if (finite.isEmpty()) {
      return Optional.empty();
    }
    Vec3 centre = finite.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / finite.size());
    double radius = finite.stream().mapToDouble(centre::distance).max().orElseThrow();
    return Optional.of(new Ball(centre, radius + CLOSE_UP));
  }

  private static void camera(Xml view, Ball ball) {
    double distance = ball.radius() / Math.sin(Math.toRadians(FIELD_OF_VIEW / 2.0));
    view.open("PerspectiveCamera");
    vector(view, "CameraViewPoint", ball.centre().minus(DIRECTION.times(distance)));
    vector(view, "CameraDirection", DIRECTION);
    vector(view, "CameraUpVector", UP);
    view.text("FieldOfView", FIELD_OF_VIEW).close();
  }

  private static void vector(Xml view, String name, Vec3 vector) {
    view.open(name)
        .text("X", Wording.fixed(vector.x(), 6))
        .text("Y", Wording.fixed(vector.y(), 6))
        .text("Z", Wording.fixed(vector.z(), 6))
        .close();
  }
}
