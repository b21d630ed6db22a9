package org.headloss.calc.friction;

import static org.headloss.calc.settings.SystemKeys.JOINTS;
import static org.headloss.calc.settings.SystemKeys.STAINLESS_FITTINGS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.data.Table;
import org.headloss.calc.friction.FittingLoss.Status;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.text.Text;

/**
 * The notice's equivalent lengths, with its footnotes. Where there is no cell for a pipe, a size, a
 * jointing or an edition, the length is derived from the bore.
 */
final class NoticeTable implements Lookup {
  private static final double G3459_ON_G3448 = 1.3;

  /** By pipe, edition and row. */
  private static final Map<List<String>, Table.Row> ROWS = new HashMap<>();

  private static final Map<String, Double> BORES = new HashMap<>();

  static {
    for (Table.Row row : Table.builtIn("fittings-jp-notice.csv").rows()) {
      ROWS.put(List.of(row.text("pipe"), row.text("edition"), row.text("fitting")), row);
    }
    for (Table.Row row : Table.builtIn("fittings-jp-notice-multiples.csv").rows()) {
      BORES.put(row.text("fitting"), row.number("bores"));
    }
  }

  private final NoticeLaw law;
  private final UserTables user;
  private final String edition;
  private final boolean g3459Fittings;
  private final boolean statedThreaded;

  NoticeTable(NoticeLaw law, String edition, Settings system, UserTables user) {
    this.law = law;
    this.user = user;
    this.edition = edition;
    g3459Fittings = system.find(STAINLESS_FITTINGS).equals(Optional.of("G3459"));
    statedThreaded = system.find(JOINTS).equals(Optional.of("threaded"));
  }

  @Override
  public Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded) {
    NoticePipe pipe = NoticePipe.of(size);
    // Light-gauge pipe is too thin to thread, so its table has welded fittings alone.
    boolean asWelded = welded || (pipe == NoticePipe.G3448 && !statedThreaded);
    return NoticeRow.of(fitting, pipe, asWelded)
        .map(row -> user.find(row.id(), size).orElseGet(() -> find(row, size, asWelded)));
  }

  private FittingLoss find(NoticeRow row, PipeSize size, boolean welded) {
    FittingLoss loss = printed(row, size).orElseGet(() -> derived(row, size));
    if (welded && row == NoticeRow.THREADED_RETURN_BEND) {
      Text source = Text.of("friction.source.threaded-row", loss.source());
      loss = new FittingLoss(loss.length(), 0, Status.SUBSTITUTED, source);
    }
    if (g3459Fittings && NoticePipe.of(size) == NoticePipe.G3448 && !row.isValve()) {
      Text source = Text.of("friction.source.g3459-fittings", loss.source());
      loss = new FittingLoss(loss.length() * G3459_ON_G3448, 0, loss.status(), source);
    }
    return loss;
  }

  private Optional<FittingLoss> printed(NoticeRow row, PipeSize size) {
    String pipe = NoticePipe.tableName(size);
    Table.Row line =
        ROWS.getOrDefault(
            List.of(pipe, edition, row.id()), ROWS.get(List.of(pipe, "both", row.id())));
    String cell = line == null ? "" : line.optionalText(Integer.toString(size.nominalMm()));
    if (line == null || cell.isEmpty()) {
      return Optional.empty();
    }
    Text table = Text.of("friction.source.notice", line.text("table"));
    double length = Double.parseDouble(cell.replace("c", "").replace("r", ""));
    return Optional.of(
        switch (cell.charAt(cell.length() - 1)) {
          case 'c' ->
              new FittingLoss(
                  length, 0, Status.CORRECTED, Text.of("friction.source.corrected", table));
          case 'r' ->
              new FittingLoss(
                  length, 0, Status.RECONSTRUCTED, Text.of("friction.source.reconstructed", table));
          default -> new FittingLoss(length, 0, Status.PRINTED, table);
        });
  }

  private FittingLoss derived(NoticeRow row, PipeSize size) {
    double bores = Objects.requireNonNull(BORES.get(row.id())) * law.smoothness(size);
    // To the centimetre, so that the printed figure is the one that was used.
    double length = Math.round(bores * size.bore() * 100) / 100.0;
    return new FittingLoss(length, 0, Status.DERIVED, Text.of("friction.source.notice-derived"));
  }
}
