package org.headloss.calc.settings;

import java.util.List;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.Quantity;

/**
 * What a key accepts. Ranges are inclusive and in SI.
 *
 * @param <T> the value once read
 */
@SuppressWarnings("UnusedTypeParameter") // It ties each key to the type of its value.
public sealed interface ValueType<T> {
  /** Any text. */
  record Words() implements ValueType<String> {}

  /** One text, or a list of them. */
  record WordList() implements ValueType<List<String>> {}

  /** One of some words, in any letter case; the value is the word as listed. */
  record Choice(List<String> words) implements ValueType<String> {}

  /** True or false. */
  record YesNo() implements ValueType<Boolean> {}

  /** A whole number from 1, or where allowed the word {@code all}, read as {@link #ALL}. */
  record Count(boolean allowsAll) implements ValueType<Integer> {
    public static final int ALL = Integer.MAX_VALUE;
  }

  /** A number with no unit. */
  record Factor(double least, double most) implements ValueType<Double> {}

  /** A number with a unit; the value is SI. */
  record Measure(Dimension dimension, double least, double most) implements ValueType<Double> {}

  /**
   * A head or a pressure, not negative. It stays as written until the rules say how they relate.
   */
  record Head() implements ValueType<Quantity> {}

  /** Two or more points {@code {flow, head}}, with rising flows and heads that do not rise. */
  record Curve() implements ValueType<List<CurvePoint>> {}

  /** A point of a pump's curve: m³/s, and a head or pressure. */
  record CurvePoint(double flow, Quantity head) {}
}
