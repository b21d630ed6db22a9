package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.MILLIMETRE;

import java.util.Map;
import java.util.Optional;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.friction.FittingLoss.Status;
import org.headloss.calc.text.Text;

/** The pump handbook's equivalent lengths, which go by nominal size alone. */
final class HandbookTable implements Lookup {
  static final String ID = "pump-handbook";

  private static final Map<String, LengthRow> ROWS =
      LengthRow.read(
          Table.builtIn("fittings-pump-handbook.csv"),
          1,
          size -> Integer.parseInt(size) * MILLIMETRE);

  @Override
  public Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded) {
    return Optional.ofNullable(ROWS.get(fitting.id())).map(row -> find(row, size));
  }

  private static FittingLoss find(LengthRow row, PipeSize size) {
    Text table = Text.of("friction.source.handbook");
    Text derived = Text.of("friction.source.in-proportion", table);
    return row.find(size.nominalMm())
        .map(cell -> new FittingLoss(cell.length(), 0, Status.PRINTED, table))
        .orElseGet(
            () -> new FittingLoss(row.inProportion(size.bore()), 0, Status.DERIVED, derived));
  }
}
