package org.headloss.project;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.headloss.calc.text.Text;
import org.headloss.cli.Main;
import org.headloss.ifc.model.IfcModel;
import org.headloss.testmodels.support.Shared;

/** What is shipped, for tests that look at all of it. */
final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(Text.class, IfcModel.class, Main.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  private Product() {}

  /** The files in each module's src/main whose names end like this. */
  static List<Path> sources(String ending) {
    return Stream.of("calc", "ifc-reader", "plugin")
        .flatMap(module -> files(module + "/src/main", ending).stream())
        .toList();
  }

  static List<Path> files(String folder, String ending) {
    try (Stream<Path> files = Files.walk(Shared.root().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
