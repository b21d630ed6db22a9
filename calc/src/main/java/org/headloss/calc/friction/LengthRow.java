package org.headloss.calc.friction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.headloss.calc.data.Table;

/** One fitting's equivalent lengths in a table whose columns are nominal sizes, smallest first. */
record LengthRow(List<Cell> cells) {
  /** A length in m, and the bore in m that it was printed for. */
  record Cell(int nominalMm, double bore, double length) {}

  /**
   * The rows of a table, by their first cell.
   *
   * @param unit the table's unit of length, m
   * @param bore the bore in m that goes with a column's name
   */
  static Map<String, LengthRow> read(Table table, double unit, ToDoubleFunction<String> bore) {
    Map<String, LengthRow> rows = new HashMap<>();
    for (Table.Row row : table.rows()) {
      List<Cell> cells = new ArrayList<>();
      for (String size : table.columns().subList(1, table.columns().size())) {
        if (!row.optionalText(size).isEmpty()) {
          cells.add(
              new Cell(Integer.parseInt(size), bore.applyAsDouble(size), row.number(size) * unit));
        }
      }
      rows.put(row.text("fitting"), new LengthRow(cells));
    }
    return rows;
  }

  Optional<Cell> find(int nominalMm) {
    return cells.stream().filter(cell -> cell.nominalMm() == nominalMm).findFirst();
  }

  /** For a size with no cell: as many bores as in the neighbouring cell that has more. */
  double inProportion(double bore) {
    int above = 0;
    while (above < cells.size() && cells.get(above).bore() < bore) {
      above++;
    }
    Cell smaller = cells.get(Math.max(above - 1, 0));
    Cell larger = cells.get(Math.min(above, cells.size() - 1));
    return bore * Math.max(smaller.length() / smaller.bore(), larger.length() / larger.bore());
  }
}
