package org.headloss.calc.network;

/** Something that the model shows to be true of a part. */
public enum Trait {
  /** A valve that is normally closed. */
  CLOSED,
  THREADED,
  WELDED,
  LONG_RADIUS,
  /** A flexible pipe or connector. */
  FLEXIBLE,
  /** A dry or pre-action flow detector. */
  DRY,
  /** A pump that only holds the pressure. */
  JOCKEY,
  /** A pump that the model calls a standby. */
  STANDBY,
  /** A tank that is no supply: an expansion, priming or pressure-switch vessel. */
  AUXILIARY,
  /** Equipment that a closed circuit serves: a radiator, coil or floor loop. */
  EMITTER,
  /** A hydrant that is a standpipe's hose valve. */
  STANDPIPE,
  /** A hydrant that stands outdoors. */
  OUTDOOR,
  /** A No. 2 hydrant or hose reel. */
  HOSE_REEL,
  /** Part of a gravity drain: measured, joined to no pressure part, and never calculated. */
  GRAVITY
}
