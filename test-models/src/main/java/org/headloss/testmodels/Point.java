package org.headloss.testmodels;

/**
 * A position in metres, or a direction: x east, y north, z up. It shares no code with the product,
 * so that a fault in the product's geometry cannot cancel itself in a test.
 */
public record Point(double x, double y, double z) {
  public static final Point ORIGIN = new Point(0, 0, 0);
  public static final Point UP = new Point(0, 0, 1);

  public static Point at(double x, double y, double z) {
    return new Point(x, y, z);
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  Point unit() {
    return times(1 / length());
  }

  /** Some unit vector at right angles to this one. */
  Point perpendicular() {
    return cross(Math.abs(unit().z) < 0.9 ? UP : new Point(0, 1, 0)).unit();
  }
}
