package org.headloss.cli;

import java.io.PrintStream;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.check.Trouble;
import org.headloss.report.terminal.Cells;

/**
 * Where a subcommand speaks: results go to {@code out}, progress and errors to {@code err}.
 *
 * @param interactive {@code err} is a terminal that understands escape sequences
 */
record Console(
    PrintStream out,
    PrintStream err,
    Wording wording,
    boolean interactive,
    boolean colour,
    boolean debug) {

  /** One line on standard error. */
  void error(Text text) {
    out.flush();
    err.println(errorLine(text));
  }

  /** Reports what ended the run, and gives the exit status. */
  int failure(Throwable thrown) {
    error(Trouble.describe(thrown));
    if (debug) {
      thrown.printStackTrace(err);
    }
    return Trouble.EXIT_STATUS;
  }

  String errorLine(Text text) {
    return "headloss: " + Cells.printable(wording.say(text));
  }
}
