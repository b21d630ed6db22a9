package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds connected groups of drafts. */
final class Groups {
  private Groups() {}

  /** The groups that the members form when only joints between members count. */
  static List<List<Draft>> of(List<Draft> drafts, Predicate<Draft> member) {
    List<List<Draft>> groups = new ArrayList<>();
    Set<Draft> seen = Collections.newSetFromMap(new IdentityHashMap<>(drafts.size()));
    for (Draft start : drafts) {
      if (!member.test(start) || !seen.add(start)) {
        continue;
      }
      List<Draft> group = new ArrayList<>(List.of(start));
      for (int next = 0; next < group.size(); next++) {
        for (Draft.Link link : group.get(next).links) {
          if (member.test(link.other()) && seen.add(link.other())) {
            group.add(link.other());
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }
}
