package org.headloss.calc.network;

/**
 * Two ports that are joined. A port has several joints only where pipes meet with no fitting. Parts
 * are indexes into {@link Pipework#parts}, and ports into {@link Part#ports}.
 *
 * @param gap the distance between the ports, m
 * @param implied the fitting that has to be here though none is drawn, at the size of port B
 * @param turn for an implied elbow, its angle in radians
 */
public record Joint(
    int partA,
    int portA,
    int partB,
    int portB,
    Basis basis,
    double gap,
    Implied implied,
    double turn) {

  /** Why the ports are taken as joined, in the order of the fallbacks. */
  public enum Basis {
    CRITERIA,
    MODEL,
    COINCIDENT_PORTS,
    GEOMETRY;

    public boolean isInferred() {
      return this == COINCIDENT_PORTS || this == GEOMETRY;
    }
  }

  /** A fitting that is not drawn. For a branch, part B is the one that branches off. */
  public enum Implied {
    NONE,
    ELBOW,
    BRANCH,
    /**
     * Part B is a valve drawn over pipe A. Its two ports are joined to two taps, and the water
     * between them goes through it.
     */
    IN_LINE
  }

  public int other(int part) {
    return part == partA ? partB : partA;
  }

  /** The port on the side of {@code part}. */
  public int portOf(int part) {
    return part == partA ? portA : portB;
  }
}
