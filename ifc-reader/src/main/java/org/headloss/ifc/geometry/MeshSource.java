package org.headloss.ifc.geometry;

import java.nio.file.Path;
import java.util.Map;

/** A geometry kernel that turns bodies into triangles, in place of the built-in reading. */
public interface MeshSource {
  /** The engine's name and version, as a report shows it. */
  String name();

  /**
   * Meshes the bodies of products, in metres and in the model's world coordinates. It is called
   * several times for one file, a batch at a time.
   *
   * @param products record numbers
   * @return meshes by record number; a product that the kernel cannot mesh is left out
   */
  Map<Long, Mesh> meshes(Path file, long[] products);
}
