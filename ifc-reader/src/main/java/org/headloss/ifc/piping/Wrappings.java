package org.headloss.ifc.piping;

import static org.headloss.calc.units.Si.MILLIMETRE;

import java.util.Collections;
import java.util.List;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.PartKind;

/**
 * Finds insulation and sleeves that are exported as pipes and stand where the pipe itself is
 * missing. They show the route, but their diameter would give far too little loss.
 */
final class Wrappings {
  /** A little less than the thinnest insulation adds to a diameter. */
  private static final double WIDER = 17 * MILLIMETRE;

  private Wrappings() {}

  /** Takes the size from each that is wider than all the pipes that it leads to. */
  static void unsize(List<Draft> network) {
    if (network.stream().noneMatch(Wrappings::isSuspect)) {
      return;
    }
    for (List<Draft> stretch : Groups.of(network, draft -> !isPlainPipe(draft))) {
      double widest =
          stretch.stream()
              .flatMap(draft -> draft.links.stream().map(Draft.Link::other))
              .filter(Wrappings::isPlainPipe)
              .mapToDouble(Wrappings::outer)
              .max()
              .orElse(0);
      for (Draft draft : stretch) {
        if (widest > 0 && isSuspect(draft) && outer(draft) > widest + WIDER) {
          Collections.fill(draft.sizes, null);
        }
      }
    }
  }

  /** A pipe that is named as something else, and has only its body to show for its size. */
  private static boolean isSuspect(Draft draft) {
    if (draft.kind != PartKind.PIPE || !draft.isNamedAsOther()) {
      return false;
    }
    var size = draft.sizes.isEmpty() ? null : draft.sizes.get(0);
    return size == null
        || size.origin().equals(Origin.GEOMETRY)
        || size.origin().equals(Origin.NEIGHBOUR);
  }

  private static boolean isPlainPipe(Draft draft) {
    return draft.kind == PartKind.PIPE && !isSuspect(draft);
  }

  private static double outer(Draft pipe) {
    var size = pipe.sizes.isEmpty() ? null : pipe.sizes.get(0);
    return pipe.outer != null ? pipe.outer.value() : size != null ? size.value().outer() : 0;
  }
}
