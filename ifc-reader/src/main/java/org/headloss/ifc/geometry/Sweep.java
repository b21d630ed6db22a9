package org.headloss.ifc.geometry;

/**
 * A constant section along a centre line: what every kind of body is reduced to, if it can be.
 *
 * @param outer the diameter; 0 if the section is not round
 * @param bore 0 if it is not drawn hollow
 */
record Sweep(Curve axis, double outer, double bore) {
  Sweep placed(Frame frame) {
    double scale = outer == 0 ? 0 : frame.scaleAcross(axis.outward(0));
    if (!axis.isStraight()
        && Double.isNaN(
            frame.scaleAcross(axis.outward(1))
                + frame.scaleAcross(
                    axis.outward(0).cross(axis.outward(1)).plus(axis.outward(0))))) {
      scale = 0;
    }
    scale = Double.isNaN(scale) ? 0 : scale;
    return new Sweep(axis.placed(frame), outer * scale, bore * scale);
  }

  boolean isRound() {
    return outer > 0;
  }
}
