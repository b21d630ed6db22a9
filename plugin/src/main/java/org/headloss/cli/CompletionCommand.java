package org.headloss.cli;

import java.util.List;
import org.headloss.calc.text.Text;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code headloss completion}: the completion script for bash and zsh. */
final class CompletionCommand implements Subcommand {
  @Override
  public Text summary() {
    return Text.of("cli.completion.summary");
  }

  @Override
  public Text examples() {
    return Text.plain("source <(headloss completion)");
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public int run(Arguments arguments, Console console) {
    CommandSpec root = CommandSpec.create().name("headloss").mixinStandardHelpOptions(true);
    for (String name : Commands.NAMES) {
      root.addSubcommand(name, Syntax.of(name, Commands.get(name)).spec());
    }
    console.out().print(AutoComplete.bash("headloss", new CommandLine(root)));
    return 0;
  }
}
