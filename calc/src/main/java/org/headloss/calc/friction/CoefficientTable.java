package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.MILLIMETRE;

import java.util.List;
import java.util.Optional;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.friction.FittingLoss.Status;
import org.headloss.calc.text.Text;

/** A loss coefficient for every fitting. */
final class CoefficientTable implements Lookup {
  static final String ID = "loss-coefficients";

  private static final List<Table.Row> ROWS =
      Table.builtIn("fittings-loss-coefficients.csv").rows();

  @Override
  public Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded) {
    List<String> joints = List.of("", welded ? "welded" : "threaded");
    return ROWS.stream()
        .filter(row -> row.text("fitting").equals(fitting.id()))
        .filter(row -> joints.contains(row.optionalText("joints")))
        .findFirst()
        .map(row -> loss(row, size));
  }

  private static FittingLoss loss(Table.Row row, PipeSize size) {
    double zeta = row.number("zeta");
    Text source = Text.of("friction.source.zeta-" + row.text("source"), zeta);
    return switch (row.text("source")) {
      case "handbook" -> new FittingLoss(0, zeta * onBore(size), Status.PRINTED, source);
      case "notice" -> new FittingLoss(0, zeta, Status.DERIVED, source);
      default -> new FittingLoss(0, zeta, Status.SUBSTITUTED, source);
    };
  }

  /** Turns ζ on the velocity in the nominal size into ζ on that in the bore, never lowering it. */
  private static double onBore(PipeSize size) {
    double nominal = size.nominalMm() * MILLIMETRE;
    return nominal > 0 && nominal < size.bore() ? Math.pow(size.bore() / nominal, 4) : 1;
  }
}
