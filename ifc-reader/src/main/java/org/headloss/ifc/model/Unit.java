package org.headloss.ifc.model;

/**
 * A unit of a model. Temperatures are held in degrees Celsius, and all else in SI.
 *
 * @param scale the SI value of one of it
 * @param offset the SI value of its zero, which only a temperature has
 */
public record Unit(double scale, double offset) {
  static final Unit SI = new Unit(1, 0);

  public double toSi(double value) {
    return value * scale + offset;
  }

  public double fromSi(double si) {
    return (si - offset) / scale;
  }
}
