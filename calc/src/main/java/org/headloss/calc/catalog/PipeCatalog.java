package org.headloss.calc.catalog;

import static org.headloss.calc.units.Si.MILLIMETRE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.headloss.calc.data.Table;
import org.headloss.calc.text.Text;

/** The known kinds of pipe, each with its sizes from the smallest up. */
public final class PipeCatalog {
  private static final PipeCatalog STANDARD =
      new PipeCatalog(Map.of()).with(Table.builtIn("pipes.csv"));

  private final Map<String, List<PipeSize>> byPipe;

  private PipeCatalog(Map<String, List<PipeSize>> byPipe) {
    this.byPipe = byPipe;
  }

  public static PipeCatalog standard() {
    return STANDARD;
  }

  /** This catalogue with more rows. A row replaces one of the same pipe and designation. */
  public PipeCatalog with(Table table) {
    Map<String, List<PipeSize>> merged = new LinkedHashMap<>();
    byPipe.forEach((pipe, sizes) -> merged.put(pipe, new ArrayList<>(sizes)));
    for (Table.Row row : table.rows()) {
      PipeSize size = size(row);
      List<PipeSize> sizes = merged.computeIfAbsent(key(size.pipe()), pipe -> new ArrayList<>());
      sizes.removeIf(known -> known.designation().equals(size.designation()));
      sizes.add(size);
    }
    merged.replaceAll(
        (pipe, sizes) ->
            sizes.stream().sorted((a, b) -> Double.compare(a.bore(), b.bore())).toList());
    return new PipeCatalog(merged);
  }

  /** The names of the kinds of pipe, in the order of the data files. */
  public List<String> pipes() {
    return byPipe.values().stream().map(sizes -> sizes.get(0).pipe()).toList();
  }

  /** The sizes of a pipe named in any letter case; empty when it is not known. */
  public List<PipeSize> sizes(String pipe) {
    return byPipe.getOrDefault(key(pipe), List.of());
  }

  public Optional<PipeSize> find(String pipe, int nominalMm) {
    return sizes(pipe).stream().filter(size -> size.nominalMm() == nominalMm).findFirst();
  }

  private static String key(String pipe) {
    return pipe.toUpperCase(Locale.ROOT);
  }

  private static PipeSize size(Table.Row row) {
    double outer = row.number("outer_mm");
    double bore = row.number("bore_mm");
    if (bore <= 0 || bore > outer) {
      throw row.error(Text.of("common.impossible-bore", bore, outer));
    }
    return new PipeSize(
        row.text("pipe"),
        material(row),
        (int) row.number("nominal_mm"),
        row.text("designation"),
        outer * MILLIMETRE,
        bore * MILLIMETRE);
  }

  private static Material material(Table.Row row) {
    String name = row.text("material");
    try {
      return Material.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException e) {
      throw row.error(Text.of("common.unknown-material", name));
    }
  }
}
