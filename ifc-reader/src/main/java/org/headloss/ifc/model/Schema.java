package org.headloss.ifc.model;

import java.util.Locale;
import java.util.Optional;

/** The families of IFC schemas whose records differ in ways that matter here. */
public enum Schema {
  IFC2X3,
  /** With its release candidates (IFC2X4), IFC4X1 and IFC4X2. */
  IFC4,
  /** With its release candidates and addenda. */
  IFC4X3;

  static Optional<Schema> find(String identifier) {
    String name = identifier.toUpperCase(Locale.ROOT);
    if (name.startsWith("IFC4X3")) {
      return Optional.of(IFC4X3);
    }
    if (name.startsWith("IFC4") || name.startsWith("IFC2X4")) {
      return Optional.of(IFC4);
    }
    return name.startsWith("IFC2X3") ? Optional.of(IFC2X3) : Optional.empty();
  }
}
