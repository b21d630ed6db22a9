package org.headloss.calc.notation;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number at the start of a text, and the text that follows it. */
record Numeral(double value, String rest) {
  private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -]+)?(\\d{1,2})/(\\d{1,2})");
  private static final Pattern DIGITS =
      Pattern.compile("([.,]?\\d(?:[\\d.,]|[ '](?=\\d{3}(?!\\d)))*)([eE][+-]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern POINTED = Pattern.compile("[1-9]\\.\\d\\d0(?![\\d.,eE])");
  private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");

  /** Thousands set off by one mark, then perhaps decimals after another. */
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  private static final Pattern INCHES = Pattern.compile("(?i) *(?:'|ft) *-? *(\\d.*?)(?:\"|''|in)");

  /** Empty where the text does not start with a well-formed number. */
  static Optional<Numeral> read(String text) {
    String plain = plain(text).strip();
    boolean negative = plain.startsWith("-");
    String unsigned = negative || plain.startsWith("+") ? plain.substring(1).strip() : plain;
    return unsigned(unsigned, text)
        .map(numeral -> numeral.withInches(text))
        .map(numeral -> negative ? new Numeral(-numeral.value, numeral.rest) : numeral);
  }

  /** Whether the text starts like 1.200, where some would take the point to mark thousands. */
  static boolean mayBeThousands(String text) {
    return POINTED.matcher(plain(text).strip()).lookingAt();
  }

  private static Optional<Numeral> unsigned(String plain, String text) {
    Matcher fraction = FRACTION.matcher(plain);
    if (fraction.lookingAt()) {
      double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
      double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
      // "11/2" is how 1½ looks once its space is lost, so only proper fractions are taken.
      return part < 1
          ? Optional.of(new Numeral(whole + part, plain.substring(fraction.end())))
          : Optional.empty();
    }
    Matcher digits = DIGITS.matcher(plain);
    if (!digits.lookingAt()) {
      return Optional.empty();
    }
    String exponent = digits.group(2) == null ? "" : digits.group(2);
    return decimal(digits.group(1), text)
        .map(number -> Double.parseDouble(number + exponent))
        .map(value -> new Numeral(value, plain.substring(digits.end())));
  }

  /** The digits with a decimal point and no other mark. */
  private static Optional<String> decimal(String digits, String text) {
    if (AMBIGUOUS.matcher(digits).matches()) {
      throw QuantityParser.error(
          "units.ambiguous",
          text,
          digits.replace(",", ""),
          Double.valueOf(digits.replace(',', '.')));
    }
    if (PLAIN.matcher(digits).matches()) {
      return Optional.of(digits.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String decimals = grouped.group(3) == null ? "" : "." + grouped.group(3);
    return Optional.of(grouped.group(1).replace(grouped.group(2), "") + decimals);
  }

  /** Feet and inches, as in 5' 6", become feet. */
  private Numeral withInches(String text) {
    Matcher matcher = INCHES.matcher(rest);
    if (!matcher.matches() || value != Math.rint(value)) {
      return this;
    }
    return unsigned(matcher.group(1), text)
        .filter(inches -> inches.rest.isBlank() && inches.value < 12)
        .map(inches -> new Numeral(value + inches.value / 12, "ft"))
        .orElse(this);
  }

  /**
   * The text with ASCII digits, signs and spaces. Unicode's own folding cannot be used on a number,
   * because it makes 10³ into 103 and 1½ into 11/2.
   */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '！' && c <= '～') {
        plain.append((char) (c - '！' + '!'));
      } else if ((c >= '¼' && c <= '¾') || (c >= '⅛' && c <= '⅞')) {
        String fraction = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        plain.append(' ').append(fraction.replace('⁄', '/'));
      } else if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
        plain.append(' ');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(
            switch (c) {
              case '−', '–', '‐', '‑' -> '-';
              case '’', '′' -> '\'';
              case '”', '″' -> '"';
              case '⁄' -> '/';
              default -> c;
            });
      }
    }
    return plain.toString();
  }
}
