package org.headloss.ifc.piping;

import static org.headloss.calc.units.Si.DEGREE;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Sourced;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.connect.Connections.Mouth;
import org.headloss.ifc.geometry.Opening;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** The angles between a fitting's legs. */
final class Legs {
  /** Up to this turn a fitting is straight: pipes are laid to a fall. */
  static final double STRAIGHT = 5 * DEGREE;

  private static final double STRAIGHT_RUN = 15 * DEGREE;

  private Legs() {}

  /** The turn between two ports, where both directions can be trusted. */
  static OptionalDouble turn(Draft draft, int one, int other) {
    Vec3 in = direction(draft, one);
    Vec3 out = direction(draft, other);
    return in == null || out == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.PI - in.angle(out));
  }

  /** The turn of a part with two ports, or with just two that are joined. */
  static OptionalDouble turn(Draft draft) {
    int[] ports =
        draft.ports().size() == 2
            ? new int[] {0, 1}
            : draft.links.stream().mapToInt(Draft.Link::port).distinct().toArray();
    return ports.length == 2 ? turn(draft, ports[0], ports[1]) : OptionalDouble.empty();
  }

  /** A port's outward direction: its own, else against that of the port that it is joined to. */
  static @Nullable Vec3 direction(Draft draft, int port) {
    Vec3 own = draft.ports().get(port).direction();
    if (own != null) {
      return own;
    }
    for (Draft.Link link : draft.links) {
      if (link.port() == port && link.otherPort() < 2 && link.other().kind == PartKind.PIPE) {
        Vec3 facing = link.other().ports().get(link.otherPort()).direction();
        return facing == null ? null : facing.times(-1);
      }
    }
    return null;
  }

  /** The outer diameter of the part's own body at a port, or 0. */
  static double opening(Draft draft, int port) {
    Mouth mouth = draft.ports().get(port);
    if (mouth.diameter().isPresent() || !(draft.shape.get() instanceof Shape.Body body)) {
      return mouth.diameter().orElse(0);
    }
    return body.openings().stream()
        .filter(opening -> opening.centre().distance(mouth.position()) < opening.diameter() / 2)
        .min(Comparator.comparingDouble(opening -> opening.centre().distance(mouth.position())))
        .map(Opening::diameter)
        .orElse(0.0);
  }

  /** Whether a port is a tap into a pipe, or a tee's leg outside the straight run. */
  static boolean isBranch(Draft draft, int port) {
    if (draft.kind != PartKind.TEE) {
      return draft.kind == PartKind.PIPE
          && draft.ports().get(port).branch()
          && draft.links.stream().noneMatch(link -> link.port() == port && link.overPipe());
    }
    int legs = draft.ports().size();

    // Of a narrow fork's legs two may run almost straight; the straighter is the run.
    if (legs == 3 && draft.ports().get(port).branch()) {
      return true;
    }
    for (int other = 0; other < legs; other++) {
      if (other != port && turn(draft, port, other).orElse(Math.PI) < STRAIGHT_RUN) {
        return false;
      }
    }
    return legs != 2 || !isRunOfTwo(draft, port);
  }

  /** With one end of the run unjoined, the body shows which leg has an opening opposite. */
  private static boolean isRunOfTwo(Draft draft, int port) {
    if (turn(draft).isEmpty()) {
      return false;
    }
    boolean opposed = hasOpposite(draft, port);
    if (opposed != hasOpposite(draft, 1 - port)) {
      return opposed;
    }
    double difference = bore(draft, port) - bore(draft, 1 - port);
    return difference > 0 || (difference == 0 && port == 0);
  }

  private static boolean hasOpposite(Draft draft, int port) {
    Vec3 direction = direction(draft, port);
    return direction != null
        && draft.shape.get() instanceof Shape.Body body
        && body.openings().stream()
            .anyMatch(
                opening ->
                    opening.direction().angle(direction) > Math.PI - STRAIGHT_RUN
                        && opening.centre().minus(draft.layout.centre()).dot(direction)
                            < -opening.diameter() / 4);
  }

  private static double bore(Draft draft, int port) {
    Sourced<PipeSize> size = port < draft.sizes.size() ? draft.sizes.get(port) : null;
    return size == null ? 0 : size.value().bore();
  }
}
