package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds a straight pipe that is drawn a second time in pieces. The copy that the model links to
 * other parts stays, and otherwise the whole one.
 */
final class Overlaps {
  /** The pieces may leave room for fittings between them. */
  private static final double COVERED = 0.8;

  private record Straight(Draft draft, Vec3 from, Vec3 to, double outer) {
    boolean holds(Vec3 point) {
      Vec3 along = to.minus(from);
      double share = point.minus(from).dot(along) / along.dot(along);
      return from.towards(to, Math.max(0, Math.min(1, share))).distance(point) <= Twins.TOLERANCE;
    }

    double length() {
      return from.distance(to);
    }

    boolean isLinked() {
      return draft.declared.stream().anyMatch(port -> !port.links().isEmpty());
    }
  }

  private Overlaps() {}

  static List<Draft> remove(List<Draft> drafts, Remarks remarks) {
    List<Straight> pipes = drafts.stream().<Straight>mapMulti(Overlaps::straight).toList();
    HPRtree index = new HPRtree();
    for (Straight pipe : pipes) {
      Envelope box = envelope(pipe.from, 0);
      box.expandToInclude(envelope(pipe.to, 0));
      index.insert(box, pipe);
    }
    Map<Straight, List<Straight>> pieces = new HashMap<>();
    for (Straight inner : pipes) {
      index.query(
          envelope(inner.from.towards(inner.to, 0.5), 3 * Twins.TOLERANCE),
          item -> {
            if (isWithin(inner, (Straight) item)) {
              pieces.computeIfAbsent((Straight) item, whole -> new ArrayList<>()).add(inner);
            }
          });
    }
    Set<Draft> dropped = new HashSet<>();
    pieces.forEach((whole, parts) -> copy(whole, parts).forEach(pipe -> dropped.add(pipe.draft)));
    if (dropped.isEmpty()) {
      return drafts;
    }
    List<Draft> kept = drafts.stream().filter(draft -> !dropped.contains(draft)).toList();
    drafts.stream()
        .filter(dropped::contains)
        .forEach(draft -> remarks.add(PipingFinding.DRAWN_TWICE, draft));
    return kept;
  }

  private static List<Straight> copy(Straight whole, List<Straight> pieces) {
    if (pieces.stream().mapToDouble(Straight::length).sum() < COVERED * whole.length()) {
      return List.of();
    }
    if (pieces.stream().noneMatch(Straight::isLinked)) {
      return pieces;
    }
    return whole.isLinked() ? List.of() : List.of(whole);
  }

  private static boolean isWithin(Straight inner, Straight outer) {
    return Math.abs(inner.outer - outer.outer) < Twins.TOLERANCE / 4
        && outer.holds(inner.from)
        && outer.holds(inner.to)
        && inner.length() < outer.length() - Twins.TOLERANCE;
  }

  /** The index is flat, so height is folded in: storeys repeat in plan. */
  static Envelope envelope(Vec3 point, double margin) {
    double x = point.x() + 0.618 * point.z();
    double y = point.y() + 0.414 * point.z();
    return new Envelope(x - margin, x + margin, y - margin, y + margin);
  }

  private static void straight(Draft draft, Consumer<Straight> found) {
    Shape.Tube tube = draft.tube();
    if (tube != null && tube.axis().size() == 2 && tube.outer().isPresent()) {
      found.accept(new Straight(draft, tube.end(0), tube.end(1), tube.outer().getAsDouble()));
    }
  }
}
