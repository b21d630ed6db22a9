package org.headloss.ifc.ifcopenshell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.headloss.ifc.geometry.Mesh;

/**
 * An IFC library that meshes and validates, however it is reached. It is safe for threads. A file
 * that it cannot read is an {@link org.headloss.calc.text.InputException}.
 */
public interface Toolkit {
  /** Its name and version. */
  String name();

  Model open(Path file);

  /** The file's errors against its schema and the schema's rules. */
  List<Violation> validate(Path file);

  /** An open file, which holds native memory until it is closed. */
  interface Model extends AutoCloseable {
    /** Bodies in metres and world coordinates, by record number; those that fail are left out. */
    Map<Long, Mesh> meshes(long[] products);

    @Override
    void close();
  }

  /**
   * One error.
   *
   * @param record the record's number, or -1 for an error of the header or the whole file
   * @param rule the attribute or rule; may be empty
   * @param message one line, in English
   */
  record Violation(long record, String rule, String message) {}
}
