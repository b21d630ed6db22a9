package org.headloss.ifc.ifcopenshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.headloss.calc.text.DataFile;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;

/**
 * A Python, as its own interpreter describes it, which is how virtual environments come to work.
 *
 * @param library the shared libpython
 * @param searchPath its {@code sys.path}
 */
record Installation(String executable, String library, List<String> searchPath) {
  private static final int PATIENCE_SECONDS = 60;

  /** The one that {@code HEADLOSS_PYTHON} names, else the first on the PATH. */
  static Installation find(Map<String, String> environment) {
    String named = environment.getOrDefault("HEADLOSS_PYTHON", "");
    String python = named.isBlank() ? onPath(environment) : named;
    List<String> fields = ask(python);
    if (fields.size() < 3) {
      throw new InputException(Text.of("ifcopenshell.not-python", python));
    }
    if (fields.get(1).isEmpty()) {
      throw new InputException(Text.of("ifcopenshell.no-libpython", python));
    }
    return new Installation(fields.get(2), fields.get(1), fields.subList(3, fields.size()));
  }

  /** One of this package's Python files. */
  static String script(String name) {
    try (BufferedReader in = DataFile.open("/org/headloss/ifc/ifcopenshell/" + name)) {
      return in.lines().collect(Collectors.joining("\n", "", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String onPath(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String folder : path.split(File.pathSeparator)) {
      for (String name : List.of("python3", "python", "python.exe")) {
        File file = new File(folder, name);
        if (!folder.isEmpty() && file.isFile() && file.canExecute()) {
          return file.getPath();
        }
      }
    }
    throw new InputException(Text.of("ifcopenshell.no-python"));
  }

  /** Empty if the program does not answer as a Python would. */
  private static List<String> ask(String python) {
    try {
      Path answer = Files.createTempFile("headloss", ".txt");
      try {
        return run(python, answer)
            ? List.of(new String(Files.readAllBytes(answer), UTF_8).split("\0"))
            : List.of();
      } finally {
        Files.delete(answer);
      }
    } catch (IOException e) {
      return List.of();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return List.of();
    }
  }

  private static boolean run(String python, Path answer) throws IOException, InterruptedException {
    // The script goes in through standard input, which no platform's quoting can spoil.
    Process process =
        new ProcessBuilder(python, "-")
            .redirectOutput(answer.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      try (var in = process.getOutputStream()) {
        in.write(script("probe.py").getBytes(UTF_8));
      }
      return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
