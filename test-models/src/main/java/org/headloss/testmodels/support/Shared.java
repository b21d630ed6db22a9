package org.headloss.testmodels.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference material in the folder {@code shared} beside the project, which may be absent. */
public final class Shared {
  private Shared() {}

  /** The project's own folder. */
  public static Path root() {
    return Path.of(System.getProperty("headloss.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder in it. The calling test is skipped when the material is absent. */
  public static Path path(String relative) {
    Path shared = root().resolveSibling("shared");
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    return shared.resolve(relative);
  }
}
