package org.headloss.report;

import java.io.IOException;
import java.io.OutputStream;
import org.headloss.calc.text.Wording;

/** One output format. Text from a model stays text in it. */
public interface Report {
  /** Writes the same bytes for the same input, and leaves the stream open. */
  void write(CheckedModel model, Wording wording, OutputStream out) throws IOException;
}
