package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.FOOT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.friction.FittingLoss.Status;
import org.headloss.calc.text.Text;

/**
 * The user's own losses, a cell a line. The columns are {@code fitting}, {@code nominal_mm}, one of
 * {@code length_m}, {@code length_ft} and {@code zeta}, and perhaps {@code pipe} and {@code
 * edition}. A later line replaces an earlier one.
 */
final class UserTables implements Lookup {
  private static final List<String> FIGURES = List.of("length_m", "length_ft", "zeta");
  private static final List<String> FITTINGS =
      Stream.concat(
              Arrays.stream(Fitting.values()).map(Fitting::id),
              Arrays.stream(NoticeRow.values()).map(NoticeRow::id))
          .distinct()
          .toList();

  /** An empty pipe stands for every pipe. */
  private record Cell(String pipe, String fitting, int nominalMm) {}

  private final Map<Cell, FittingLoss> cells = new HashMap<>();

  UserTables(List<Table> tables, String edition) {
    for (Table table : tables) {
      for (Table.Row row : table.rows()) {
        Cell cell = cell(row);
        FittingLoss loss = loss(row);
        if (isFor(row, edition)) {
          cells.put(cell, loss);
        }
      }
    }
  }

  /** A line under the notice's name for this jointing comes before one under the plain name. */
  @Override
  public Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded) {
    return NoticeRow.of(fitting, NoticePipe.of(size), welded)
        .filter(row -> fitting != Fitting.FOOT_VALVE)
        .flatMap(row -> find(row.id(), size))
        .or(() -> find(fitting.id(), size));
  }

  Optional<FittingLoss> find(String fitting, PipeSize size) {
    return Stream.of(size.pipe().toUpperCase(Locale.ROOT), NoticePipe.tableName(size), "")
        .map(pipe -> new Cell(pipe, fitting, size.nominalMm()))
        .filter(cells::containsKey)
        .findFirst()
        .map(cells::get);
  }

  private static Cell cell(Table.Row row) {
    String fitting = row.text("fitting").toLowerCase(Locale.ROOT).replace('-', '_');
    if (!FITTINGS.contains(fitting)) {
      throw row.error(Text.of("friction.unknown-fitting", row.text("fitting"), FITTINGS));
    }
    String column = row.columns().contains("nominal_a") ? "nominal_a" : "nominal_mm";
    double nominal = row.number(column);
    if (nominal < 1 || nominal != Math.rint(nominal)) {
      throw row.error(Text.of("friction.not-nominal", column));
    }
    return new Cell(row.optionalText("pipe").toUpperCase(Locale.ROOT), fitting, (int) nominal);
  }

  private static FittingLoss loss(Table.Row row) {
    List<String> given =
        FIGURES.stream().filter(name -> !row.optionalText(name).isEmpty()).toList();
    if (given.size() != 1 || row.number(given.get(0)) < 0) {
      throw row.error(Text.of("friction.one-figure", FIGURES));
    }
    double length =
        row.optionalNumber("length_m").orElse(row.optionalNumber("length_ft").orElse(0) * FOOT);
    Text source = Text.plain(Path.of(row.file()).getFileName().toString());
    return new FittingLoss(length, row.optionalNumber("zeta").orElse(0), Status.STATED, source);
  }

  private static boolean isFor(Table.Row row, String edition) {
    String stated = row.optionalText("edition").toLowerCase(Locale.ROOT);
    if (!List.of("", "both", "2008", "2016").contains(stated)) {
      throw row.error(Text.of("friction.unknown-edition", stated));
    }
    return stated.isEmpty() || stated.equals("both") || stated.equals(edition);
  }
}
