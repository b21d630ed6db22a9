package org.headloss.api;

/** A file that a check can write. */
public enum Output {
  /** The model with the results as property sets. */
  IFC,
  /** Every figure, for programs. */
  JSON,
  /** The report with its 3D view, which prints as the calculation sheet. */
  HTML,
  /** The calculation sheet with live formulas. */
  XLSX,
  /** The findings as BCF 2.1 topics. */
  BCF,
  /** Each system's network for EPANET. */
  INP
}
