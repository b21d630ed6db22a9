package org.headloss.ifc.piping;

/** What a property tells. docs/reading.md describes each. */
enum Meaning {
  NOMINAL,
  OUTER,
  INNER,
  WALL,
  INSULATION,
  LENGTH,
  ANGLE,
  POINT,
  ROUGHNESS,
  FLOW,
  MASS_FLOW,
  PRESSURE,
  SET_PRESSURE,
  PRESSURE_DROP,
  CHARGE_PRESSURE,
  RATING,
  K_FACTOR,
  COVERAGE,
  OPEN,
  NAME,
  CATEGORY,
  MATERIAL,
  JOINTS,
  MECHANISM,
  SYSTEM,
  SERVICE,
  SPRINKLER_DATA,
  HYDRANT_DATA,
  HOSE_REEL_DATA,
  /** Lets a user's row switch off a built-in one. */
  NOTHING
}
