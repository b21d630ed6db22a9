package org.headloss.report.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A spreadsheet formula together with its value. Each operation builds both, so the value that is
 * stored in a cell is the one that a spreadsheet will work out.
 */
record Formula(String text, double value, Binding binding) {
  /** How tightly the outermost operator binds, the loosest first. */
  enum Binding {
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private static final MathContext DIGITS = new MathContext(12);

  static final Formula PI = atom("PI()", Math.PI);

  static Formula constant(double constant) {
    return new Formula(digits(constant), constant, constant < 0 ? Binding.SUM : Binding.ATOM);
  }

  /** A reference or a call. */
  static Formula atom(String text, double value) {
    return new Formula(text, value, Binding.ATOM);
  }

  /** A finite number without the noise that converting units leaves in its last digits. */
  static String digits(double number) {
    return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The sum of one or more terms. */
  static Formula sum(List<Formula> terms) {
    return terms.stream().reduce(Formula::plus).orElseThrow();
  }

  Formula plus(Formula other) {
    return new Formula(text + "+" + other.text, value + other.value, Binding.SUM);
  }

  Formula minus(Formula other) {
    return new Formula(
        text + "-" + other.within(Binding.PRODUCT), value - other.value, Binding.SUM);
  }

  Formula times(Formula other) {
    return new Formula(
        within(Binding.PRODUCT) + "*" + other.within(Binding.PRODUCT),
        value * other.value,
        Binding.PRODUCT);
  }

  Formula over(Formula other) {
    return new Formula(
        within(Binding.PRODUCT) + "/" + other.within(Binding.POWER),
        value / other.value,
        Binding.PRODUCT);
  }

  Formula power(double exponent) {
    return new Formula(
        within(Binding.ATOM) + "^" + digits(exponent), Math.pow(value, exponent), Binding.POWER);
  }

  /** This figure, which is in a unit of SI value {@code from}, in a unit of SI value {@code to}. */
  Formula converted(double from, double to) {
    if (from == to) {
      return this;
    }
    boolean divides = digits(to / from).length() < digits(from / to).length();
    return divides ? over(constant(to / from)) : times(constant(from / to));
  }

  Formula log10() {
    return atom("LOG10(" + text + ")", Math.log10(value));
  }

  Formula atLeast(double least) {
    return atom("MAX(" + text + "," + digits(least) + ")", Math.max(value, least));
  }

  Formula atMost(double most) {
    return atom("MIN(" + text + "," + digits(most) + ")", Math.min(value, most));
  }

  /** The next whole number, for a figure that is not negative. */
  Formula roundedUp() {
    return atom("ROUNDUP(" + text + ",0)", Math.ceil(Double.parseDouble(digits(value))));
  }

  /** {@code then} where this is no more than the limit, else {@code otherwise}. */
  Formula ifAtMost(double limit, Formula then, Formula otherwise) {
    return atom(
        "IF(" + text + "<=" + digits(limit) + "," + then.text + "," + otherwise.text + ")",
        value <= limit ? then.value : otherwise.value);
  }

  private String within(Binding needed) {
    return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }
}
