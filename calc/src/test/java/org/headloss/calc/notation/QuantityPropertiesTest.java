package org.headloss.calc.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Language;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.UnitSystem;

class QuantityPropertiesTest {
  @Property(seed = "1")
  void whatTheProgramPrintsItReadsBack(
      @ForAll Dimension dimension,
      @ForAll UnitSystem units,
      @ForAll @DoubleRange(min = -1e6, max = 1e6) double shown) {
    Dimension.Display display = dimension.display(units);
    String text = new Wording(Language.EN, units).quantity(dimension.of(shown * display.si()));
    double lastDigit = Math.pow(10, -display.decimals());
    assertEquals(shown, QuantityParser.parse(text, dimension).in(units), 0.51 * lastDigit);
  }

  @Property(seed = "2")
  void aNumberInAnyLocaleIsReadRightOrRefusedAsAmbiguous(
      @ForAll @DoubleRange(min = 0, max = 1e8) double metres,
      @ForAll("locales") Locale locale,
      @ForAll boolean fullWidth) {
    String text = String.format(locale, "%,.3f m", metres);
    try {
      String typed = fullWidth ? widened(text) : text;
      assertEquals(metres, QuantityParser.parse(typed, Dimension.LENGTH).si(), 0.0006);
    } catch (InputException e) {
      assertEquals("units.ambiguous", e.text().key());
    }
  }

  @Property(seed = "3", tries = 3000)
  void anyTextIsAQuantityOrOneLineOfRefusal(@ForAll("scraps") String text) {
    QuantityFuzzer.check(text);
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of("en-US", "ja-JP", "de-DE", "de-CH", "fr-FR", "pt-BR")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "1", "0", "200", ",", ".", " ", "/", "-", "e", "308", "½", "'", "\"", "m", "L", "min",
            "√", "bar", "0.5", "sqrt", "1/2", "gpm", "\n", "°F", "{0}")
        .list()
        .ofMaxSize(8)
        .map(scraps -> String.join("", scraps));
  }

  private static String widened(String text) {
    StringBuilder wide = new StringBuilder();
    text.chars().forEach(c -> wide.append((char) (c > ' ' && c <= '~' ? c + 0xFEE0 : c)));
    return wide.toString();
  }
}
