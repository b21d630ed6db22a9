package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Trait;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.geometry.Shape;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds what is named or classed as a fire outlet, but is only a piece of one that has a pipe: a
 * head's escutcheon or guard, a cabinet's hose or nozzle.
 */
final class Accessories {
  /** How far a piece may be from the outlet's port, m. */
  private static final double OF_A_HEAD = 0.15;

  private static final double OF_A_CABINET = 1;

  private Accessories() {}

  static List<Draft> among(List<Draft> drafts) {
    List<Draft> loose = drafts.stream().filter(Accessories::mayBeOne).toList();
    if (loose.isEmpty()) {
      return loose;
    }
    HPRtree outlets = new HPRtree();
    for (Draft draft : drafts) {
      if ((isTerminal(draft) || draft.guess.mayBeFireOutlet()) && isFed(draft)) {
        outlets.insert(Overlaps.envelope(draft.layout.centre(), 0), draft);
      }
    }
    List<Draft> accessories = new ArrayList<>();
    for (Draft draft : loose) {
      if (draft.shape.get() instanceof Shape.Body body) {
        List<?> near = outlets.query(Overlaps.envelope(body.bounds().centre(), 2 * OF_A_CABINET));
        if (near.stream().anyMatch(outlet -> belongsTo(body, (Draft) outlet))) {
          accessories.add(draft);
        }
      }
    }
    return accessories;
  }

  /** A fire service's outlet often shares a hydrant's cabinet, and needs a pipe of its own. */
  private static boolean mayBeOne(Draft draft) {
    return isTerminal(draft)
        && draft.declared.isEmpty()
        && !isFed(draft)
        && !draft.kindOrigin.equals(Origin.CRITERIA)
        && !Term.anyHas(draft.guess.terms(), Trait.STANDPIPE);
  }

  private static boolean isTerminal(Draft draft) {
    return draft.isFireOutlet()
        || (draft.kind == PartKind.UNKNOWN && draft.family() == Family.FIRE_TERMINAL);
  }

  private static boolean isFed(Draft draft) {
    return draft.links.stream().anyMatch(link -> !isTerminal(link.other()));
  }

  private static boolean belongsTo(Shape.Body piece, Draft outlet) {
    Vec3 at = outlet.layout.centre();
    Vec3 middle = piece.bounds().centre();
    return middle.distance(at) < (outlet.kind == PartKind.SPRINKLER ? OF_A_HEAD : OF_A_CABINET)
        && (piece.bounds().distance(at) == 0
            || (outlet.shape.get() instanceof Shape.Body body
                && body.bounds().distance(middle) < 3 * Twins.TOLERANCE));
  }
}
