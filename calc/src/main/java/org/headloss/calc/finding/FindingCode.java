package org.headloss.calc.finding;

import java.util.Locale;

/**
 * A kind of finding; each area of the program lists its own in an enum. Its message has the key
 * {@code area.code}, and its advice {@code area.code.fix}. Codes are stable across releases.
 */
public interface FindingCode {
  String name();

  /** The message bundle. */
  String area();

  /** The code as scripts see it, such as {@code open-end}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
