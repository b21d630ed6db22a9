package org.headloss.criteria;

import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;

/** A line of a criteria file. */
record Place(String file, int line) {
  private static final int QUOTED_LENGTH = 60;

  Place at(int otherLine) {
    return new Place(file, otherLine);
  }

  InputException error(String message, Object... args) {
    return new InputException(Text.of("common.at-line", file, line, Text.of(message, args)));
  }

  InputException keyError(String key, Text cause) {
    return new InputException(Text.of("common.at-place", toString(), key, cause));
  }

  /** As much of the user's text as a one-line message should repeat. */
  static String excerpt(String text) {
    String line = text.strip().replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    return line.codePointCount(0, line.length()) <= QUOTED_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, QUOTED_LENGTH)) + "…";
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
