package org.headloss.calc.rules;

import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;

import org.headloss.calc.data.Table;

/** A kind of sprinkler head under Japanese law, and how many of them flow at once. */
public final class HeadType {
  /** From this many storeys above ground, more heads flow. */
  public static final int HIGH_RISE = 11;

  private static final Table HEADS = Table.builtIn("sprinkler-heads.csv");

  private final Table.Row row;

  public HeadType(String id) {
    this.row = HEADS.row("type", id).orElseThrow();
  }

  double leastFlow() {
    return row.number("least_lpm") * LITRE_PER_MINUTE;
  }

  double pumpFlow() {
    return row.number("pump_lpm") * LITRE_PER_MINUTE;
  }

  double water() {
    return row.number("water_m3");
  }

  /** Whether a whole zone of them flows, and not a count. */
  public boolean isOpen() {
    return row.optionalNumber("low").isEmpty();
  }

  /** The law's count of closed heads for a building with one of the criteria's uses. */
  public int simultaneous(int storeys, String use, boolean dry) {
    double byHeight = row.number(storeys >= HIGH_RISE ? "high" : "low");
    double count =
        switch (use) {
          case "department-store", "underground-mall" ->
              row.optionalNumber("store").orElse(byHeight);
          case "small-facility" -> row.optionalNumber("small").orElse(byHeight);
          default -> byHeight;
        };
    return (int) Math.ceil(dry ? count * row.number("dry") : count);
  }
}
