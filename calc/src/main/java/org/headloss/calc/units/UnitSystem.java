package org.headloss.calc.units;

/** The units in which figures are shown. */
public enum UnitSystem {
  SI,
  US
}
