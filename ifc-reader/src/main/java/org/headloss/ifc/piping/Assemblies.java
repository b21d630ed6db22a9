package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headloss.calc.network.PartKind;
import org.headloss.ifc.geometry.Shape;
import org.headloss.ifc.geometry.Shapes;
import org.headloss.ifc.model.IfcObject;
import org.headloss.ifc.step.Entity;

/**
 * Settles the elements that are aggregates. One may be a single part drawn in pieces, as a valve
 * with its body and wheel, or only a name for several parts, as a run of pipe or a pump set.
 */
final class Assemblies {
  /** A whole that reaches farther from its middle, m, is no single part. */
  private static final double LARGEST_PART = 1.5;

  private Assemblies() {}

  /** The drafts of one file, without the pieces and the mere names. */
  static List<Draft> settle(List<Draft> drafts, Shapes shapes) {
    List<Draft> wholes = drafts.stream().filter(d -> !object(d).parts().isEmpty()).toList();
    if (wholes.isEmpty()) {
      return drafts;
    }
    Map<IfcObject, Draft> byObject = new HashMap<>();
    drafts.forEach(draft -> byObject.put(object(draft), draft));
    Set<Draft> dropped = new HashSet<>();
    for (Draft whole : wholes) {
      List<Entity> drawn = new ArrayList<>();
      List<Draft> members = new ArrayList<>();
      for (IfcObject part : object(whole).parts()) {
        drawn.add(part.entity());
        if (byObject.containsKey(part)) {
          members.add(byObject.get(part));
        }
      }
      if (whole.kind != PartKind.PIPE
          && members.stream().allMatch(member -> isPiece(member, whole))
          && shapes.assembled(object(whole).entity(), drawn) instanceof Shape.Body body
          && (members.isEmpty() || body.bounds().radius() < LARGEST_PART)) {
        whole.shape = () -> body;
        dropped.addAll(members);
      } else if (isMereName(whole, members)) {
        dropped.add(whole);
      }
    }
    return drafts.stream().filter(draft -> !dropped.contains(draft)).toList();
  }

  private static boolean isPiece(Draft member, Draft whole) {
    boolean onlyByClass =
        member.family() == whole.family() && !member.guess.isByName() && !member.kind.isOutlet();
    return whole.kind != PartKind.UNKNOWN
        && member.declared.isEmpty()
        && member.overrides.paths().isEmpty()
        && (member.kind == PartKind.UNKNOWN || onlyByClass);
  }

  /** An outlet goes only if one of its members takes its place. */
  private static boolean isMereName(Draft whole, List<Draft> members) {
    return !members.isEmpty()
        && whole.declared.isEmpty()
        && whole.overrides.paths().isEmpty()
        && whole.isBodiless()
        && (!whole.kind.isOutlet()
            || members.stream().anyMatch(d -> d.kind.isOutlet() || d.guess.atEnd() != null));
  }

  private static IfcObject object(Draft draft) {
    return draft.element.object();
  }
}
