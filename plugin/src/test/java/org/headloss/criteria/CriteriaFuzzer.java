package org.headloss.criteria;

import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Language;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.UnitSystem;

/** A Jazzer target: any bytes are criteria, or an error of one line in either language. */
public final class CriteriaFuzzer {
  private CriteriaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      CriteriaReader.parse(bytes, "c.yaml");
    } catch (InputException e) {
      for (Language language : Language.values()) {
        String message = new Wording(language, UnitSystem.SI).say(e.text());
        if (message.lines().count() != 1 || !message.startsWith("c.yaml:")) {
          throw new AssertionError("Not one line with a place: " + message, e);
        }
      }
    }
  }
}
