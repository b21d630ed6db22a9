package org.headloss.cli;

import java.io.PrintStream;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.report.terminal.Cells;

/**
 * Where a subcommand speaks: results go to {@code out}, progress and errors to {@code err}.
 *
 * @param interactive a person watches a terminal that understands escape sequences
 */
record Console(
    PrintStream out, PrintStream err, Wording wording, boolean interactive, boolean colour) {

  /** One line on standard error. */
  void error(Text text) {
    out.flush();
    err.println("headloss: " + Cells.printable(wording.say(text)));
  }
}
