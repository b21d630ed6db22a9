package org.headloss.ifc.ifcopenshell;

/** An exception that Python raised. */
final class PythonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String type;

  PythonException(String type, String detail) {
    super(type + ": " + detail.replaceAll("[\\s\\p{Cntrl}]+", " ").strip());
    this.type = type;
  }

  /** Its class's name, such as {@code ModuleNotFoundError}. */
  String type() {
    return type;
  }

  /** The type and Python's message, on one line. */
  String summary() {
    return String.valueOf(getMessage());
  }
}
