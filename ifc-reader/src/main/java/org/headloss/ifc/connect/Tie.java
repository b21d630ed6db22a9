package org.headloss.ifc.connect;

import org.headloss.calc.network.Joint;

/** A joint between two ends, before the ports have their numbers. */
final class Tie {
  final End a;
  final End b;
  final double gap;
  Joint.Basis basis;

  /** Whether it rests only on an end touching a body. */
  boolean touch;

  /** Whether end B is on a device that is drawn over pipe A. */
  boolean inLine;

  Tie(End a, End b, Joint.Basis basis, double gap) {
    this.a = a;
    this.b = b;
    this.basis = basis;
    this.gap = gap;
  }

  End other(End end) {
    return end.equals(a) ? b : a;
  }

  /** Records other evidence for the same joint, if it comes earlier among the fallbacks. */
  void confirm(Joint.Basis evidence) {
    if (evidence.compareTo(basis) < 0) {
      basis = evidence;
    }
  }
}
