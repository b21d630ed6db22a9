package org.headloss.ifc.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Reads the arguments of one statement. The statement's last byte is its semicolon, which stops
 * every loop. What is malformed reads as unset or NaN, never as another number.
 */
final class Cursor {
  /** Thrown past the nesting limit, for the caller to give the place. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int EXACT_POWERS = 22;
  private static final double[] POWERS_OF_TEN = new double[EXACT_POWERS + 1];
  private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= EXACT_POWERS; i++) {
      POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
    }
  }

  private final byte[] bytes;
  private final int last;
  private final Encodings encodings;
  private int at;

  Cursor(byte[] bytes, int at, Encodings encodings) {
    this.bytes = bytes;
    this.last = bytes.length - 1;
    this.at = at;
    this.encodings = encodings;
  }

  /** The offset of the parenthesis that opens a statement's arguments, or of its semicolon. */
  static int opening(byte[] bytes) {
    int last = bytes.length - 1;
    int at = 0;
    while (at < last && bytes[at] != '(') {
      at = Syntax.skipBlank(bytes, at + 1, last);
    }
    return at;
  }

  int offset() {
    return at;
  }

  /** The next byte that is not blank. */
  byte peek() {
    at = Syntax.skipBlank(bytes, at, last);
    return bytes[at];
  }

  /** Steps over a list's opening or a comma, and says whether an item follows. */
  boolean nextItem() {
    byte c = peek();
    if (c == '(' || c == ',') {
      at++;
      c = peek();
      if (c != ')' && at < last) {
        return true;
      }
    }
    at += c == ')' ? 1 : 0;
    return false;
  }

  /** Moves to the comma or parenthesis that ends the current item. */
  void skipItem() {
    int depth = 0;
    int i = at;
    for (; i < last; i++) {
      byte c = bytes[i];
      if (c > '/') {
        continue;
      }
      if (c == '(') {
        if (++depth > Limits.NESTING) {
          throw new TooDeep();
        }
      } else if ((c == ')' && depth-- == 0) || (c == ',' && depth == 0)) {
        break;
      } else if (c == '\'') {
        i = Strings.closingQuote(bytes, i, bytes.length);
      } else if (c == '/') {
        i = Math.max(i, Syntax.skipBlank(bytes, i, last) - 1);
      }
    }
    at = Math.min(i, last);
  }

  /** The id that the current item refers to, or -1. */
  long reference() {
    if (peek() != '#') {
      return -1;
    }
    int first = ++at;
    long id = 0;
    while (Syntax.isDigit(bytes[at])) {
      id = id * 10 + (bytes[at++] - '0');
    }
    return at > first && at - first <= Limits.ID_DIGITS ? id : -1;
  }

  Value value(int depth) {
    if (depth > Limits.NESTING) {
      throw new TooDeep();
    }
    byte c = peek();
    Value value = Value.Unset.INSTANCE;
    if (c == '(') {
      List<Value> items = new ArrayList<>();
      while (nextItem()) {
        items.add(value(depth + 1));
      }
      value = new Value.Aggregate(Collections.unmodifiableList(items));
    } else if (c == '#') {
      long id = reference();
      value = id < 0 ? value : new Value.Reference(id);
    } else if (c == '\'') {
      int close = Math.min(Strings.closingQuote(bytes, at, bytes.length), last);
      value = new Value.Characters(Strings.decode(bytes, at + 1, close, encodings));
      at = Math.min(close + 1, last);
    } else if (startsNumber(c)) {
      value = new Value.Numeric(number());
    } else if (c == '.') {
      at++;
      value = new Value.Enumeration(name());
    } else if (Syntax.isNamePart(c)) {
      String type = name();
      if (peek() == '(') {
        List<Value> inner = value(depth + 1).items();
        value = new Value.Typed(type, inner.size() == 1 ? inner.get(0) : Value.Unset.INSTANCE);
      } else {
        value = new Value.Numeric(Double.NaN);
      }
    }
    skipItem();
    return value;
  }

  /** Every number in the current item, however nested. Anything else in a list is a NaN. */
  double[] numbers() {
    double[] numbers = new double[Math.max(3, (last - at) / 8)];
    int count = 0;
    int depth = 0;
    do {
      byte c = peek();
      if (c == '(' || c == ')' || c == ',') {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (depth > Limits.NESTING) {
          throw new TooDeep();
        }
        at++;
      } else if (at < last && (depth > 0 || (c != '$' && c != '*'))) {
        if (!startsNumber(c) && skipTypeName()) {
          depth++;
          at++;
          continue;
        }
        if (count == numbers.length) {
          numbers = Arrays.copyOf(numbers, count * 2);
        }
        numbers[count++] = number();
      } else {
        break;
      }
    } while (depth > 0);
    return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
  }

  /** Every id in the current item, however nested. */
  long[] references() {
    int start = at;
    skipItem();
    int end = at;
    at = start;
    return referencesBefore(end);
  }

  long[] referencesBefore(int end) {
    long[] ids = new long[4];
    int count = 0;
    while (at < end) {
      byte c = bytes[at];
      long id = c == '#' ? reference() : -1;
      if (id >= 0) {
        if (count == ids.length) {
          ids = Arrays.copyOf(ids, count * 2);
        }
        ids[count++] = id;
      } else if (c == '\'') {
        at = Strings.closingQuote(bytes, at, bytes.length) + 1;
      } else if (c == '/') {
        at = Math.max(at + 1, Syntax.skipBlank(bytes, at, last));
      } else if (c != '#') {
        at++;
      }
    }
    at = end;
    return Arrays.copyOf(ids, count);
  }

  private boolean skipTypeName() {
    int start = at;
    while (Syntax.isNamePart(bytes[at])) {
      at++;
    }
    if (at > start && peek() == '(') {
      return true;
    }
    at = start;
    return false;
  }

  private boolean startsNumber(byte c) {
    return Syntax.isDigit(c) || c == '-' || c == '+' || (c == '.' && Syntax.isDigit(bytes[at + 1]));
  }

  /**
   * Reads the current item as a number. Up to 15 digits it is the nearest double, since digits and
   * power of ten are both exact; with more it is within a few units of the last place.
   */
  private double number() {
    byte[] b = bytes;
    int i = at;
    boolean negative = b[i] == '-';
    i += negative || b[i] == '+' ? 1 : 0;
    int first = i;
    long digits = 0;
    int exponent = 0;
    for (; Syntax.isDigit(b[i]); i++) {
      if (digits < ROOM_FOR_A_DIGIT) {
        digits = digits * 10 + (b[i] - '0');
      } else {
        exponent++;
      }
    }
    boolean any = i > first;
    if (b[i] == '.') {
      for (i++; Syntax.isDigit(b[i]); i++) {
        any = true;
        if (digits < ROOM_FOR_A_DIGIT) {
          digits = digits * 10 + (b[i] - '0');
          exponent--;
        }
      }
    }
    at = i;
    if (b[i] == 'E' || b[i] == 'e') {
      exponent += exponent();
    }
    byte next = peek();
    if (!any || (next != ',' && next != ')')) {
      skipItem();
      return Double.NaN;
    }
    double magnitude = scaled(digits, exponent);
    return negative ? -magnitude : magnitude;
  }

  /** Stays on the letter if no digits follow it. */
  private int exponent() {
    int i = at + 1;
    boolean negative = bytes[i] == '-';
    i += negative || bytes[i] == '+' ? 1 : 0;
    int exponent = 0;
    while (Syntax.isDigit(bytes[i])) {
      exponent = Math.min(exponent * 10 + (bytes[i++] - '0'), 100_000_000);
      at = i;
    }
    return negative ? -exponent : exponent;
  }

  private static double scaled(long digits, int exponent) {
    if (exponent <= 0 && exponent >= -EXACT_POWERS) {
      return digits / POWERS_OF_TEN[-exponent];
    }
    if (exponent > 0 && exponent <= EXACT_POWERS) {
      return digits * POWERS_OF_TEN[exponent];
    }
    // Rounding noise such as 6.123233995736766E-17 fills real files, so it too needs to be quick.
    if (exponent < 0 && exponent >= -2 * EXACT_POWERS) {
      return digits / POWERS_OF_TEN[EXACT_POWERS] / POWERS_OF_TEN[-exponent - EXACT_POWERS];
    }
    double value = Double.parseDouble(digits + "E" + exponent);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private String name() {
    int start = at;
    while (Syntax.isNamePart(bytes[at])) {
      at++;
    }
    return new String(bytes, start, at - start, ISO_8859_1).toUpperCase(Locale.ROOT);
  }
}
