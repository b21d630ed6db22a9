package org.headloss.calc.rules;

import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headloss.calc.data.Table;
import org.headloss.calc.text.Text;

/**
 * What one set of rules asks. A figure is empty where it is an input or does not apply.
 *
 * @param method the friction method that goes with it
 * @param pascalsPerMetre empty where the water's own weight decides
 * @param outletHead what each outlet needs, m
 * @param leastFlow what each outlet must discharge, m³/s
 * @param pumpFlow what the pump must give for each outlet, m³/s
 * @param highestHead the most that an outlet may get, m
 * @param water the water to store for each outlet, m³
 * @param riser the least nominal size of a main riser
 * @param hoseHead the loss of the usual hose, m
 */
public record RuleSet(
    String id,
    Family family,
    String method,
    OptionalDouble pascalsPerMetre,
    OptionalDouble outletHead,
    OptionalDouble leastFlow,
    OptionalDouble pumpFlow,
    OptionalDouble highestHead,
    OptionalDouble water,
    OptionalDouble riser,
    OptionalDouble hoseHead,
    OptionalDouble simultaneous) {

  private static final Table RULES = Table.builtIn("rules.csv");

  /** Rules that choose their outlets, and the ones that flow at once, in the same way. */
  public enum Family {
    HYDRANT,
    SPRINKLER,
    ZONE,
    STANDPIPE,
    AREA,
    WATER
  }

  public static RuleSet named(String id) {
    Table.Row row = RULES.row("rules", id).orElseThrow();
    return new RuleSet(
        id,
        Family.valueOf(row.text("family").toUpperCase(Locale.ROOT)),
        row.text("method"),
        row.optionalNumber("pa_per_m"),
        row.optionalNumber("outlet_head_m"),
        flow(row, "least_lpm"),
        flow(row, "pump_lpm"),
        row.optionalNumber("highest_head_m"),
        row.optionalNumber("water_m3"),
        row.optionalNumber("riser_a"),
        row.optionalNumber("hose_m"),
        row.optionalNumber("simultaneous"));
  }

  /** These rules with the flows and the water of a kind of sprinkler head. */
  public RuleSet with(HeadType type) {
    return new RuleSet(
        id,
        family,
        method,
        pascalsPerMetre,
        outletHead,
        OptionalDouble.of(type.leastFlow()),
        OptionalDouble.of(type.pumpFlow()),
        highestHead,
        OptionalDouble.of(type.water()),
        riser,
        hoseHead,
        simultaneous);
  }

  public boolean isJapanese() {
    return id.startsWith("jp-");
  }

  public Text title() {
    return Text.of("rules.name." + id);
  }

  /** The articles that the rules as a whole rest on. */
  public Text clauses() {
    return clause("all").orElseGet(this::ownBasis);
  }

  /** The clause of a check, by its column in clauses.csv; empty when these rules have none. */
  public Optional<Text> clause(String check) {
    return isJapanese() ? Clauses.find(id, check) : Optional.empty();
  }

  /** What a check rests on where no article does. */
  public Text ownBasis() {
    return Text.of(family == Family.AREA ? "rules.basis.nfpa" : "rules.basis.criteria");
  }

  private static OptionalDouble flow(Table.Row row, String column) {
    OptionalDouble litres = row.optionalNumber(column);
    return litres.isPresent() ? OptionalDouble.of(litres.getAsDouble() * LITRE_PER_MINUTE) : litres;
  }
}
