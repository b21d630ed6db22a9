package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.Joint.Implied;

/**
 * Turns ties into joints, and marks the elbows and tees that have to be there but are not drawn.
 */
final class ImpliedFittings {
  /** A smaller turn is a change of fall, which pipe takes up with no fitting. */
  private static final double LEAST_TURN = Math.toRadians(5.1);

  private static final Comparator<Joint> BY_PORTS =
      Comparator.comparingInt(Joint::partA)
          .thenComparingInt(Joint::portA)
          .thenComparingInt(Joint::partB)
          .thenComparingInt(Joint::portB);

  private static final Comparator<End> BY_PART =
      Comparator.<End>comparingInt(end -> end.owner.index).thenComparingInt(end -> end.number);

  private ImpliedFittings() {}

  static List<Joint> joints(Assembly assembly) {
    List<Joint> joints = new ArrayList<>(assembly.ties.size());
    Set<End> done = new HashSet<>();
    for (Tie tie : assembly.ties) {
      if (tie.inLine) {
        joints.add(joint(tie.a, tie.b, tie.basis, 0, Implied.IN_LINE, 0));
      } else if (tie.a.ties.size() == 1 && tie.b.ties.size() == 1) {
        joints.add(pair(tie.a, tie.b, tie.basis, tie.gap));
      } else if (!done.contains(tie.a)) {
        junction(gather(tie.a, done), joints);
      }
    }
    joints.sort(BY_PORTS);
    return List.copyOf(joints);
  }

  private static Joint pair(End one, End other, Joint.Basis basis, double gap) {
    if (isTap(one) || isTap(other)) {
      return isTap(one)
          ? joint(one, other, basis, gap, Implied.BRANCH, 0)
          : joint(other, one, basis, gap, Implied.BRANCH, 0);
    }
    boolean inOrder = BY_PART.compare(one, other) < 0;
    End a = inOrder ? one : other;
    End b = inOrder ? other : one;
    if (!a.owner.isPipe() || !b.owner.isPipe() || a.turn(b) < LEAST_TURN) {
      return joint(a, b, basis, gap, Implied.NONE, 0);
    }
    // The elbow is sized by port B, and the narrower pipe is the cautious choice.
    return b.diameter > 1.01 * a.diameter
        ? joint(b, a, basis, gap, Implied.ELBOW, a.turn(b))
        : joint(a, b, basis, gap, Implied.ELBOW, a.turn(b));
  }

  private static boolean isTap(End end) {
    return end.owner.isPipe() && end.number > 1;
  }

  private static List<End> gather(End start, Set<End> done) {
    List<End> ends = new ArrayList<>(List.of(start));
    done.add(start);
    for (int i = 0; i < ends.size(); i++) {
      for (Tie tie : ends.get(i).ties) {
        if (done.add(tie.other(ends.get(i)))) {
          ends.add(tie.other(ends.get(i)));
        }
      }
    }
    ends.sort(BY_PART);
    return ends;
  }

  /** Three or more ends: the straightest pair is the run, and the others branch from it. */
  private static void junction(List<End> ends, List<Joint> joints) {
    End hub = ends.stream().max(Comparator.comparingInt(end -> end.ties.size())).orElseThrow();
    End run = hub.ties.get(0).other(hub);
    double least = Double.POSITIVE_INFINITY;
    List<End> few = ends.subList(0, Math.min(ends.size(), 8));
    for (End a : few) {
      for (End b : few) {
        // Of two straight runs, the wider is the main.
        double score = a.turn(b) - a.diameter - b.diameter;
        if (a.owner.index < b.owner.index && score < least - 1e-4) {
          least = score;
          hub = a;
          run = b;
        }
      }
    }
    Tie direct = tieOf(run, hub);
    joints.add(pair(hub, run, direct.basis, direct.gap));
    for (End branch : ends) {
      End from = branch.owner.equals(hub.owner) ? run : hub;
      if (!branch.equals(hub) && !branch.equals(run)) {
        Tie tie = tieOf(branch, from);
        joints.add(joint(from, branch, tie.basis, tie.gap, Implied.BRANCH, 0));
      }
    }
  }

  /** The tie between two ends, or else the least certain of those that hold the first. */
  private static Tie tieOf(End end, End other) {
    Tie weakest = end.ties.get(0);
    for (Tie tie : end.ties) {
      if (tie.other(end).equals(other)) {
        return tie;
      }
      weakest = tie.basis.compareTo(weakest.basis) > 0 ? tie : weakest;
    }
    return weakest;
  }

  private static Joint joint(
      End a, End b, Joint.Basis basis, double gap, Implied implied, double turn) {
    return new Joint(a.owner.index, a.number, b.owner.index, b.number, basis, gap, implied, turn);
  }
}
