package org.headloss.ifc.geometry;

import org.headloss.calc.space.Vec3;

/**
 * A constant section along a centre line: what every kind of body is reduced to, if it can be.
 *
 * @param outer the diameter; 0 if the section is not round
 * @param bore 0 if it is not drawn hollow
 */
record Sweep(Curve axis, double outer, double bore) {
  Sweep placed(Frame frame) {
    double scale = frame.scaleAcross(axis.outward(0));
    // A bent pipe stays round only if every direction is scaled alike.
    boolean uneven = Double.isNaN(frame.scaleAcross(Vec3.X) + frame.scaleAcross(Vec3.Y));
    if (Double.isNaN(scale) || (uneven && !axis.isStraight())) {
      scale = 0;
    }
    return new Sweep(axis.placed(frame), outer * scale, bore * scale);
  }

  boolean isRound() {
    return outer > 0;
  }
}
