package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Opening;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** A piece while it is being joined. */
final class Member {
  final int index;
  final Piece piece;
  final PartKind kind;

  /** Its ports so far. A measured pipe has its two ends from the start. */
  final List<End> ends = new ArrayList<>(3);

  final Shape.@Nullable Tube tube;

  /** Whether its unused openings are known not to be ports. */
  boolean complete;

  private @Nullable List<End> openings;

  Member(int index, Piece piece) {
    this.index = index;
    this.piece = piece;
    this.kind = piece.kind();
    this.tube = isPipe() && piece.shape().get() instanceof Shape.Tube found ? found : null;
    if (tube != null) {
      for (int end = 0; end < 2; end++) {
        ends.add(new End(this, End.Source.PIPE_END, tube.end(end), tube.outward(end), diameter()));
      }
    }
  }

  boolean isPipe() {
    return kind == PartKind.PIPE;
  }

  /** Whether it is a fitting or valve: a part whose body is little more than its legs. */
  boolean isInLine() {
    return switch (kind) {
      case PIPE, PUMP, TANK, EQUIPMENT, INLET, HYDRANT, SPRINKLER, OUTLET -> false;
      default -> true;
    };
  }

  /** How many ports a part of its kind has at least. */
  int usualPorts() {
    return switch (kind) {
      case CAP, FOOT_VALVE, TANK, EQUIPMENT, INLET, HYDRANT, SPRINKLER, OUTLET -> 1;
      case TEE -> 3;
      case CROSS -> 4;
      default -> 2;
    };
  }

  /** A pipe's outer diameter; 0 if unknown. */
  double diameter() {
    return tube == null ? 0 : tube.outer().orElse(0);
  }

  /** The measured body of a part other than a pipe. The first call does the measuring. */
  Shape.@Nullable Body body() {
    return piece.shape().get() instanceof Shape.Body body ? body : null;
  }

  /** The body's openings, as ends that become ports once they are joined. */
  List<End> openings() {
    if (openings == null) {
      openings = new ArrayList<>();
      Shape.Body body = body();
      for (Opening at : body == null ? List.<Opening>of() : body.openings()) {
        openings.add(new End(this, End.Source.OPENING, at.centre(), at.direction(), at.diameter()));
      }
    }
    return openings;
  }

  /** A point within the part, or the best that is known. */
  @Nullable Vec3 middle() {
    if (tube != null) {
      return tube.end(0).towards(tube.end(1), 0.5);
    }
    Shape shape = piece.shape().get();
    if (shape instanceof Shape.Body body) {
      return body.bounds().centre();
    }
    return shape instanceof Shape.Unmeasured unmeasured ? unmeasured.origin() : null;
  }

  /** Whether all of its several ports are in one place, as when none has its own placement. */
  boolean isCrowded() {
    List<DeclaredPort> ports = piece.ports();
    Vec3 first = ports.get(0).position();
    for (DeclaredPort port : ports) {
      Vec3 at = port.position();
      if (first == null || at == null || at.distance(first) > Tolerance.SAME) {
        return false;
      }
    }
    return ports.size() > 1;
  }

  /** The end of a measured pipe that is nearer to a point. */
  End nearerEnd(Vec3 point) {
    End first = ends.get(0);
    End second = ends.get(1);
    return first.position.distance(point) <= second.position.distance(point) ? first : second;
  }

  int joinedEnds() {
    int joined = 0;
    for (End end : ends) {
      joined += end.isFree() ? 0 : 1;
    }
    return joined;
  }

  /** A joint with another part, if there is one. */
  @Nullable Tie tieTo(Member other) {
    if (other.ends.size() < ends.size()) {
      return other.tieTo(this);
    }
    for (End end : ends) {
      for (Tie tie : end.ties) {
        if (tie.other(end).owner.equals(other)) {
          return tie;
        }
      }
    }
    return null;
  }

  /** The end that stands for a declared port at a place. Doubled ports share one. */
  End portAt(Vec3 position) {
    for (End end : ends) {
      if (end.source == End.Source.PORT && end.position.distance(position) <= Tolerance.SAME) {
        return end;
      }
    }
    End end = new End(this, End.Source.PORT, position, null, 0);
    ends.add(end);
    return end;
  }
}
