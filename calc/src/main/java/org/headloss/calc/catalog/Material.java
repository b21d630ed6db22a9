package org.headloss.calc.catalog;

/** A pipe's wall, as far as friction cares. */
public enum Material {
  STEEL,
  STAINLESS,
  COPPER,
  PLASTIC,
  CAST_IRON,
  CONCRETE,
  UNKNOWN
}
