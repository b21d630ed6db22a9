package org.headloss.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;
import org.headloss.check.Trouble;
import org.headloss.check.Version;

/** The program's entry point. Whatever goes wrong ends as one line and exit status 2. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Optional<Charset> terminal = terminalCharset();
    // Under the C locale Java would print "?" for every character beyond ASCII.
    Charset charset = terminal.filter(c -> !c.equals(US_ASCII)).orElse(UTF_8);
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            charset);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset);
    Environment environment =
        new Environment(
            System.getenv(),
            isTerminal(1, terminal.isPresent()),
            isTerminal(2, terminal.isPresent()));
    Console console = environment.console(List.of(args), out, err);
    // Left alone, Java would end an Error with status 1, which means FAIL.
    Thread.setDefaultUncaughtExceptionHandler(new LastResort(console, charset));
    System.exit(run(List.of(args), console));
  }

  /** Runs one command inside this process, away from any terminal, and gives its exit status. */
  public static int run(
      List<String> args, Map<String, String> variables, PrintStream out, PrintStream err) {
    Console console = new Environment(variables, false, false).console(args, out, err);
    try {
      return run(args, console);
    } catch (Error e) {
      return console.failure(e);
    }
  }

  private static int run(List<String> args, Console console) {
    try {
      int status = dispatch(args, console);
      if (console.out().checkError()) {
        throw new InputException(Text.of("cli.output-lost"));
      }
      return status;
    } catch (IOException | RuntimeException e) {
      return console.failure(e);
    }
  }

  private static int dispatch(List<String> args, Console console) throws IOException {
    List<String> words = new ArrayList<>(args);
    int at = commandIndex(words);
    if (at >= words.size()) {
      console.err().print(Help.overview(console.wording()));
      return Trouble.EXIT_STATUS;
    }
    String name = words.remove(at);
    if (name.equals("-V") || name.equals("--version")) {
      console.out().println("headloss " + Version.get());
      return 0;
    }
    if (name.equals("-h") || name.equals("--help") || name.equals("help")) {
      if (commandIndex(words) < words.size()) {
        words.add("--help");
        if (Commands.NAMES.contains(words.get(commandIndex(words)))) {
          return dispatch(words, console);
        }
      }
      console.out().print(Help.overview(console.wording()));
      return 0;
    }
    Subcommand command = Commands.get(name);
    Syntax syntax = Syntax.of(name, command);
    Arguments arguments = syntax.parse(words);
    if (arguments.has(Syntax.HELP)) {
      console.out().print(Help.of(syntax, command, console.wording()));
      return 0;
    }
    return command.run(arguments, console);
  }

  /** Java tells only of standard input and output together; Linux tells of each stream. */
  private static boolean isTerminal(int descriptor, boolean otherwise) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return otherwise;
    }
  }

  /** Empty unless standard input and output are a terminal. */
  private static Optional<Charset> terminalCharset() {
    Optional<java.io.Console> console = Optional.ofNullable(System.console());
    try {
      // Java 22 to 24 have a console even in a pipe, and a method that tells.
      if (console.isPresent()
          && Runtime.version().feature() >= 22
          && !(Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console.get())) {
        return Optional.empty();
      }
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
    return console.map(java.io.Console::charset);
  }

  /** The shared options may stand before the subcommand's name. */
  private static int commandIndex(List<String> words) {
    int at = 0;
    while (at < words.size()) {
      String word = words.get(at);
      if (word.equals("--lang") || word.equals("--units")) {
        at += 2;
      } else if (word.startsWith("--lang=") || word.startsWith("--units=")) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }
}
