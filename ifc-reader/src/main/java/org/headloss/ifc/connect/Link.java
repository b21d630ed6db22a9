package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.space.Vec3;

/** The model's link from a port of one part to a port of another. */
record Link(Member a, DeclaredPort portA, Member b, DeclaredPort portB) {
  private record Owned(Member member, DeclaredPort port) {}

  /** Each link once, in the order of the parts. Ports with no link become free ends. */
  static List<Link> read(Assembly assembly) {
    Map<Long, Owned> ports = new HashMap<>(4 * assembly.members.size());
    for (Member member : assembly.members) {
      for (DeclaredPort port : member.piece.ports()) {
        ports.putIfAbsent(key(port.file(), port.recordId()), new Owned(member, port));
      }
    }
    return assembly.members.parallelStream().flatMap(it -> from(it, ports).stream()).toList();
  }

  private static List<Link> from(Member member, Map<Long, Owned> ports) {
    List<Link> links = new ArrayList<>(2);
    for (DeclaredPort port : member.piece.ports()) {
      boolean linked = false;
      for (long target : port.links()) {
        Owned other = ports.get(key(port.file(), target));
        // A link within one part says only that something is joined here.
        if (other != null && !other.member.equals(member)) {
          linked = true;
          if (member.index < other.member.index) {
            links.add(new Link(member, port, other.member, other.port));
          }
        }
      }
      declare(member, port, linked);
    }
    links.sort(Comparator.comparingInt(link -> link.b.index));
    return links;
  }

  private static long key(int file, long recordId) {
    return recordId + file * 0x9E3779B97F4A7C15L;
  }

  private static void declare(Member member, DeclaredPort port, boolean linked) {
    Vec3 at = port.position();
    if (at != null && member.tube != null) {
      End end = member.nearerEnd(at);
      if (end.position.distance(at) <= Tolerance.SAME && !member.isCrowded()) {
        end.declare(port);
      }
    } else if (at != null && !linked) {
      member.portAt(at).declare(port);
    }
  }
}
