package org.headloss.calc.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Language;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.Quantity;
import org.headloss.calc.units.UnitSystem;

/** For Jazzer: any text is a finite quantity, or a refusal of one line in either language. */
public final class QuantityFuzzer {
  private QuantityFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  static void check(String text) {
    try {
      Quantity quantity = QuantityParser.parse(text, Dimension.values());
      String shown = Wording.ENGLISH.quantity(quantity);
      if (shown.startsWith("NaN") || shown.contains("Infinity")) {
        throw new AssertionError("Read as " + shown + ": " + text);
      }
    } catch (InputException e) {
      for (Language language : Language.values()) {
        String message = new Wording(language, UnitSystem.SI).say(e.text());
        if (message.chars().anyMatch(c -> Character.isISOControl(c) || c == 0x2028)) {
          throw new AssertionError("Not one line: " + message, e);
        }
      }
    }
  }
}
