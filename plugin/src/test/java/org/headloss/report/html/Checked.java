package org.headloss.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headloss.cli.Main;

/** Reports as the command line writes them. */
final class Checked {
  private Checked() {}

  static Path report(Path model, Path criteria, Path folder, String... options) {
    List<String> args = new ArrayList<>(List.of("check", model.toString(), "--format", "html"));
    args.addAll(List.of("-c", criteria.toString(), "-o", folder.toString()));
    args.addAll(List.of(options));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream console = new PrintStream(said, true, UTF_8);
    int exit = Main.run(args, Map.of(), console, console);
    assertThat(exit).as(said.toString(UTF_8)).isNotEqualTo(2);
    return folder.resolve(model.getFileName().toString().replace(".ifc", ".headloss.html"));
  }
}
