package org.headloss.calc.flow;

import java.util.List;
import java.util.Map;
import org.headloss.calc.solve.DesignArea;

/** Which outlets may flow at once. */
public sealed interface Simultaneity {
  /** Any so many. */
  record Any(int count) implements Simultaneity {}

  /** All those of one zone, each a list of parts. */
  record Zones(List<List<Integer>> zones) implements Simultaneity {}

  /** The heads over so many square metres. */
  record Area(Map<Integer, DesignArea.Head> heads, double area) implements Simultaneity {}
}
