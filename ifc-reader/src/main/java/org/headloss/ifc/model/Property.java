package org.headloss.ifc.model;

import java.util.List;

/**
 * A property or quantity that has a value. It holds numbers or texts, never both.
 *
 * @param measure the value's type in upper case, such as {@code IFCPOSITIVELENGTHMEASURE}, {@code
 *     IFCREAL} or {@code IFCLABEL}; a quantity has the matching measure; empty if untyped
 * @param numbers finite, and in SI (temperatures in °C) where the measure has a unit. A list or a
 *     table gives all its members, and a range its lower bound, upper bound and set point, of which
 *     any may be absent. Plain reals, integers and counts are as written.
 * @param texts strings and enumerations, none blank; a boolean is {@code TRUE} or {@code FALSE}
 * @param unit what the numbers were converted from, so that {@code unit.fromSi} gives what was
 *     written
 * @param unitDeclared whether the property or the project names that unit; if not, SI was assumed
 * @param ofType whether it comes from the type and not the occurrence
 */
public record Property(
    String set,
    String name,
    Form form,
    String measure,
    List<Double> numbers,
    List<String> texts,
    Unit unit,
    boolean unitDeclared,
    boolean ofType) {

  /** How the values belong together. */
  public enum Form {
    SINGLE,
    LIST,
    RANGE,
    /** Pairs laid end to end: defining value, defined value. The measure is the defined one's. */
    TABLE
  }

  /** Such as {@code Pset_PipeSegmentTypeCommon.NominalDiameter}. */
  public String path() {
    return set + "." + name;
  }

  /** The first number, or NaN. */
  public double number() {
    return numbers.isEmpty() ? Double.NaN : numbers.get(0);
  }

  /** The first text, or empty. */
  public String text() {
    return texts.isEmpty() ? "" : texts.get(0);
  }
}
