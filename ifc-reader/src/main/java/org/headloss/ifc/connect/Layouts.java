package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.headloss.calc.space.Vec3;
import org.headloss.ifc.connect.Connections.Layout;
import org.headloss.ifc.connect.Connections.Mouth;
import org.jspecify.annotations.Nullable;

/** Numbers each part's ports, and finds its centre and its branch. */
final class Layouts {
  /** By what is joined there, since the order of records and the coordinates may be any. */
  private static final Comparator<End> BY_PARTNER =
      Comparator.comparingInt(Layouts::partner)
          .thenComparingDouble(end -> end.position.z())
          .thenComparingDouble(end -> end.position.x())
          .thenComparingDouble(end -> end.position.y());

  private Layouts() {}

  static List<Layout> of(Assembly assembly) {
    assembly.members.parallelStream().forEach(Layouts::arrange);
    Directions.fill(assembly);
    return assembly.members.parallelStream().map(Layouts::layout).toList();
  }

  private static Layout layout(Member member) {
    End branch = member.isInLine() ? branch(member.ends) : null;
    List<Mouth> mouths = new ArrayList<>(member.ends.size());
    for (End end : member.ends) {
      end.number = mouths.size();
      boolean tap = member.isPipe() && end.number > 1 && (end.isFree() || !end.ties.get(0).inLine);
      mouths.add(mouth(end, tap || end.equals(branch)));
    }
    return new Layout(centre(member), List.copyOf(mouths));
  }

  private static void arrange(Member member) {
    List<End> ends = member.ends;
    // A device drawn over a pipe keeps its ports in the order of the pipe's taps.
    if (member.tube == null && (ends.get(0).isFree() || !ends.get(0).ties.get(0).inLine)) {
      ends.sort(BY_PARTNER);
    }
    if (member.isPipe()) {
      if (member.tube == null) {
        spreadAlongChord(ends);
      }
      ends.get(1).station = 1;
      ends.subList(2, ends.size())
          .sort(Comparator.<End>comparingDouble(end -> end.station).thenComparing(BY_PARTNER));
    }
  }

  /** With no axis, a pipe's ends are its two ports that lie farthest apart. */
  private static void spreadAlongChord(List<End> ends) {
    End one = farthest(ends, ends.get(0));
    End other = farthest(ends, one);
    ends.remove(one);
    ends.remove(other);
    boolean inOrder = BY_PARTNER.compare(one, other) <= 0;
    ends.addAll(0, inOrder ? List.of(one, other) : List.of(other, one));
    for (End tap : ends.subList(2, ends.size())) {
      double first = tap.distance(ends.get(0));
      tap.station = first == 0 ? 0 : first / (first + tap.distance(ends.get(1)));
    }
  }

  private static End farthest(List<End> ends, End from) {
    return ends.stream()
        .filter(end -> !end.equals(from))
        .max(Comparator.comparingDouble(from::distance))
        .orElseThrow();
  }

  private static int partner(End end) {
    int least = Integer.MAX_VALUE;
    for (Tie tie : end.ties) {
      least = Math.min(least, tie.other(end).owner.index);
    }
    return least;
  }

  private static Mouth mouth(End end, boolean branch) {
    List<Long> declared = new ArrayList<>(end.declared.size());
    for (DeclaredPort port : end.declared) {
      declared.add(port.recordId());
    }
    declared.sort(null);
    OptionalDouble diameter =
        end.diameter > 0 ? OptionalDouble.of(end.diameter) : OptionalDouble.empty();
    return new Mouth(
        end.position,
        end.direction,
        diameter,
        branch,
        end.station,
        end.flow(),
        List.copyOf(declared));
  }

  /** Of three legs, the one that is left by the straightest pair. */
  private static @Nullable End branch(List<End> ends) {
    if (ends.size() != 3) {
      return null;
    }
    End branch = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      End a = ends.get((i + 1) % 3);
      End b = ends.get((i + 2) % 3);
      if (a.direction == null || b.direction == null) {
        return null;
      }
      if (a.turn(b) < least - 1e-6) {
        least = a.turn(b);
        branch = ends.get(i);
      }
    }
    return branch;
  }

  private static Vec3 centre(Member member) {
    List<End> ends = member.isPipe() ? member.ends.subList(0, 2) : member.ends;
    if (member.tube != null) {
      List<Vec3> axis = member.tube.axis();
      return axis.get((axis.size() - 1) / 2).towards(axis.get(axis.size() / 2), 0.5);
    }
    Vec3 sum = Vec3.ZERO;
    for (End end : ends) {
      sum = sum.plus(end.position);
    }
    Vec3 crossing = member.isInLine() && ends.size() <= 4 ? crossing(ends) : null;
    return crossing != null ? crossing : sum.times(1.0 / ends.size());
  }

  /** The point behind the ports where their axes meet, if they do. */
  private static @Nullable Vec3 crossing(List<End> ends) {
    Vec3 sum = Vec3.ZERO;
    int count = 0;
    for (End a : ends) {
      for (End b : ends) {
        Meeting meeting = Meeting.of(a, b);
        double span = a.distance(b);
        if (meeting != null
            && a.direction != null
            && meeting.miss() <= span / 4
            && Math.max(meeting.first(), meeting.second()) <= Tolerance.SAME
            && Math.min(meeting.first(), meeting.second()) >= -2 * span) {
          sum = sum.plus(a.position.plus(a.direction.times(meeting.first())));
          count++;
        }
      }
    }
    return count == 0 ? null : sum.times(1.0 / count);
  }
}
