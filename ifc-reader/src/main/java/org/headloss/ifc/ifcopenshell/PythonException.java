package org.headloss.ifc.ifcopenshell;

/** An exception that Python raised, or the failure to load Python at all. */
final class PythonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The type given to a library that does not load. */
  static final String NOT_LOADED = "LinkageError";

  /** Its class's name, such as {@code ModuleNotFoundError}. */
  final String type;

  /** On one line. */
  final String detail;

  PythonException(String type, String detail) {
    super(type + ": " + detail);
    this.type = type;
    this.detail = detail.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }
}
