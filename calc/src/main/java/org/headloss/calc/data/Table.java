package org.headloss.calc.data;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headloss.calc.text.DataFile;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.TextDecoder;

/**
 * A CSV data file: a header, then a row a line. Lines that start with {@code #} are comments. The
 * separator is the header's comma, semicolon or tab; a cell may be in double quotes.
 */
public record Table(List<String> columns, List<Row> rows) {
  private static final long MAX_BYTES = 16 << 20;

  /** A table that ships with the program, in {@code org/headloss/data}. */
  public static Table builtIn(String name) {
    try (BufferedReader in = DataFile.open("/org/headloss/data/" + name)) {
      return parse(name, in.lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A user's table, in any encoding that {@link TextDecoder} knows. */
  public static Table read(Path file) {
    String name = file.toString();
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(Text.of("common.table-too-large", name, MAX_BYTES >> 20));
      }
      return parse(name, TextDecoder.decode(Files.readAllBytes(file), name).lines().toList());
    } catch (IOException e) {
      throw new InputException(Text.of("common.table-unreadable", name), e);
    }
  }

  /** The first row with a value in a column. */
  public Optional<Row> row(String column, String value) {
    return rows.stream().filter(row -> row.optionalText(column).equals(value)).findFirst();
  }

  private static Table parse(String name, List<String> lines) {
    List<String> columns = List.of();
    List<Row> rows = new ArrayList<>();
    char separator = ',';
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (columns.isEmpty()) {
        separator = line.indexOf('\t') >= 0 ? '\t' : line.indexOf(';') >= 0 ? ';' : ',';
        columns = cells(line.toLowerCase(Locale.ROOT), separator);
        continue;
      }
      List<String> cells = cells(line, separator);
      if (!String.join("", cells).isEmpty()) {
        rows.add(new Row(name, i + 1, columns, cells));
      }
    }
    return new Table(columns, List.copyOf(rows));
  }

  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else if (c == '"' && (quoted || cell.isEmpty())) {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  /** One line of a table. Its errors name the file, the line and the column. */
  public record Row(String file, int line, List<String> columns, List<String> cells) {
    /** The cell, or "" where it is empty or the table has no such column. */
    public String optionalText(String column) {
      int index = columns.indexOf(column);
      return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    public String text(String column) {
      String cell = optionalText(column);
      if (cell.isEmpty()) {
        throw error(Text.of("common.cell-missing", column));
      }
      return cell;
    }

    public OptionalDouble optionalNumber(String column) {
      return optionalText(column).isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(number(column));
    }

    public double number(String column) {
      String cell = text(column);
      try {
        double number =
            Double.parseDouble(Normalizer.normalize(cell, Normalizer.Form.NFKC).replace(',', '.'));
        if (Double.isFinite(number)) {
          return number;
        }
      } catch (NumberFormatException e) {
        // Reported below, with its place.
      }
      throw error(Text.of("common.cell-not-number", column, cell));
    }

    public InputException error(Text cause) {
      return new InputException(Text.of("common.at-line", file, line, cause));
    }
  }
}
