package org.headloss.calc.text;

import java.util.Locale;

/** The languages that the program speaks. */
public enum Language {
  EN,
  JA;

  /** The ISO 639-1 code. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
