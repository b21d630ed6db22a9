package org.headloss.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headloss.report.Samples;
import org.headloss.testmodels.support.Outside;

/** One run of LibreOffice over workbooks whose stored values have been taken away. */
final class Recalculation {
  private final Path folder;
  private final List<String> command = new ArrayList<>();

  Recalculation(Path folder) {
    this.folder = folder;
    command.add(Outside.program("soffice", "libreoffice").toString());
    command.add("-env:UserInstallation=" + folder.resolve("profile").toUri());
    command.addAll(
        List.of(
            "--headless", "--convert-to", "xlsx", "--outdir", folder.resolve("out").toString()));
  }

  void add(String name, byte[] workbook, UnaryOperator<String> edit) throws IOException {
    Path file = folder.resolve(name + ".xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : Samples.unzip(workbook).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(
            edit.apply(part.getValue().replaceAll("</f><v>[^<]*</v>", "</f>")).getBytes(UTF_8));
      }
    }
    command.add(file.toString());
  }

  void run() {
    assertEquals(0, Outside.run(command).exit());
  }

  Opened sheet(String name, int sheet) throws Exception {
    return Opened.sheet(Files.readAllBytes(folder.resolve("out").resolve(name + ".xlsx")), sheet);
  }
}
