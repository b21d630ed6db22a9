package org.headloss.ifc.step;

import java.util.List;

/** An argument of any form, for where the schema allows several. */
public sealed interface Value {
  /** {@code $}, {@code *}, or an argument that the record lacks. */
  record Unset() implements Value {
    static final Value INSTANCE = new Unset();
  }

  /** {@code #12} */
  record Reference(long id) implements Value {}

  /** A real or an integer; NaN if it is malformed or infinite. */
  record Numeric(double value) implements Value {}

  /** {@code 'text'}, decoded. */
  record Characters(String text) implements Value {}

  /** {@code .NAME.}, in upper case and without the dots. */
  record Enumeration(String name) implements Value {}

  /** {@code (a,b)} */
  record Aggregate(List<Value> items) implements Value {}

  /** {@code IFCLENGTHMEASURE(1.)}, with the type in upper case. */
  record Typed(String type, Value value) implements Value {}

  /** The members of a list; nothing if unset; else this value alone. */
  default List<Value> items() {
    return this instanceof Unset ? List.of() : List.of(this);
  }

  /** The value inside any type's name. */
  default Value untyped() {
    return this instanceof Typed typed ? typed.value().untyped() : this;
  }

  /** The number, typed or not; NaN for anything else. */
  default double number() {
    return untyped() instanceof Numeric numeric ? numeric.value() : Double.NaN;
  }

  /** The string or the enumeration's name, typed or not; empty for anything else. */
  default String text() {
    Value inner = untyped();
    return inner instanceof Characters characters
        ? characters.text()
        : inner instanceof Enumeration enumeration ? enumeration.name() : "";
  }
}
