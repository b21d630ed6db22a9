package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.INCH;
import static org.headloss.calc.units.Si.MILLIMETRE;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.friction.FittingLoss.Status;
import org.headloss.calc.text.Text;

/** NFPA 13's equivalent lengths, scaled by (C/120)^1.85 and (bore / Schedule 40 bore)^4.87. */
final class NfpaTable implements Lookup {
  static final String ID = "nfpa-13";

  /** Catalogues round a bore, so one this close is the Schedule 40 bore itself. */
  private static final double SAME_BORE = 0.1 * MILLIMETRE;

  private static final Map<String, LengthRow> ROWS = read();

  private final ToDoubleFunction<PipeSize> c;

  NfpaTable(ToDoubleFunction<PipeSize> c) {
    this.c = c;
  }

  @Override
  public Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded) {
    Fitting listed = fitting == Fitting.ELBOW_45_LONG ? Fitting.ELBOW_45 : fitting;
    return Optional.ofNullable(ROWS.get(listed.id())).map(row -> find(row, size));
  }

  private FittingLoss find(LengthRow row, PipeSize size) {
    double byC = Math.pow(c.applyAsDouble(size) / 120, 1.85);
    Text table = Text.of("friction.source.nfpa");
    Optional<LengthRow.Cell> cell = row.find(size.nominalMm());
    if (cell.isEmpty()) {
      Text source = Text.of("friction.source.in-proportion", table);
      return new FittingLoss(row.inProportion(size.bore()) * byC, 0, Status.DERIVED, source);
    }
    double bore = cell.get().bore();
    double byBore =
        Math.abs(size.bore() - bore) < SAME_BORE ? 1 : Math.pow(size.bore() / bore, 4.87);
    Text source = byC * byBore == 1 ? table : Text.of("friction.source.scaled", table);
    return new FittingLoss(cell.get().length() * byC * byBore, 0, Status.PRINTED, source);
  }

  private static Map<String, LengthRow> read() {
    Table table = Table.builtIn("fittings-nfpa-13.csv");
    return LengthRow.read(table, FOOT, size -> table.rows().get(0).number(size) * INCH);
  }
}
