package org.headloss.ifc.ifcopenshell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.headloss.ifc.geometry.Mesh;
import org.headloss.ifc.geometry.MeshSource;

/** A toolkit's meshes for one check. It opens each file once, and holds it until it is closed. */
public final class KernelMeshes implements MeshSource, AutoCloseable {
  private final Toolkit toolkit;
  private final Map<Path, Toolkit.Model> models = new HashMap<>();

  public KernelMeshes(Toolkit toolkit) {
    this.toolkit = toolkit;
  }

  @Override
  public String name() {
    return toolkit.name();
  }

  @Override
  public synchronized Map<Long, Mesh> meshes(Path file, long[] products) {
    return models.computeIfAbsent(file, toolkit::open).meshes(products);
  }

  @Override
  public synchronized void close() {
    models.values().forEach(Toolkit.Model::close);
    models.clear();
  }
}
