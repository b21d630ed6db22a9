package org.headloss.testmodels;

/** One item of a body. */
sealed interface Solid {
  record Cylinder(Point from, Point to, double diameter) implements Solid {}

  record Box(Point low, Point high) implements Solid {}

  record Raw(String representationType, String records) implements Solid {}
}
