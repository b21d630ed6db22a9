package org.headloss.calc.rules;

import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.GALLON_PER_MINUTE;

import org.headloss.calc.data.Table;

/**
 * An occupancy under NFPA 13.
 *
 * @param density flow over floor area, m/s
 * @param area m²
 * @param hoseAllowance m³/s
 */
public record Hazard(double density, double area, double hoseAllowance) {
  public static Hazard named(String id) {
    Table.Row row = Table.builtIn("hazards.csv").row("hazard", id).orElseThrow();
    return new Hazard(
        row.number("gpm_per_ft2") * GALLON_PER_MINUTE / (FOOT * FOOT),
        row.number("area_ft2") * FOOT * FOOT,
        row.number("hose_gpm") * GALLON_PER_MINUTE);
  }
}
