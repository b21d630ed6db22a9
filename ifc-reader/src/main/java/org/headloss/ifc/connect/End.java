package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Port;
import org.headloss.calc.space.Vec3;
import org.jspecify.annotations.Nullable;

/** A place where a part is, or could be, joined. It is filled in as the evidence is read. */
final class End {
  /** What shows that there is an end here. */
  enum Source {
    PIPE_END,
    TAP,
    PORT,
    OPENING,
    /** Only another part's end, or nothing at all: the position is not the part's own. */
    PARTNER
  }

  final Member owner;
  final Source source;
  final List<Tie> ties = new ArrayList<>(1);
  final List<DeclaredPort> declared = new ArrayList<>(1);
  Vec3 position;
  @Nullable Vec3 direction;

  /** As drawn; 0 if unknown. */
  double diameter;

  double station;

  /** Its place among the owner's final ports. */
  int number;

  End(Member owner, Source source, Vec3 position, @Nullable Vec3 direction, double diameter) {
    this.owner = owner;
    this.source = source;
    this.position = position;
    this.direction = direction;
    this.diameter = diameter;
  }

  boolean isFree() {
    return ties.isEmpty();
  }

  boolean isPipeEnd() {
    return owner.isPipe() && source != Source.TAP;
  }

  double distance(End other) {
    return position.distance(other.position);
  }

  /** How far a point lies in front of this end; negative behind it. */
  double ahead(Vec3 point) {
    return direction == null ? position.distance(point) : point.minus(position).dot(direction);
  }

  /** How far a point lies from this end's axis. */
  double aside(Vec3 point) {
    return direction == null ? 0 : point.minus(position).cross(direction).length();
  }

  /** The turn that water makes between two ends; 0 if a direction is unknown. */
  double turn(End other) {
    return direction == null || other.direction == null
        ? 0
        : Math.PI - direction.angle(other.direction);
  }

  void declare(DeclaredPort port) {
    if (!declared.contains(port)) {
      declared.add(port);
    }
  }

  /** The flow that the declared ports agree on. */
  Port.Flow flow() {
    Port.Flow flow = Port.Flow.UNSTATED;
    for (DeclaredPort port : declared) {
      if (flow == Port.Flow.UNSTATED) {
        flow = port.flow();
      } else if (port.flow() != Port.Flow.UNSTATED && port.flow() != flow) {
        return Port.Flow.UNSTATED;
      }
    }
    return flow;
  }
}
