package org.headloss.report.inp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.Map;

/** The syntax of an EPANET input file. Free text can only become a title or a comment. */
final class InpFile {
  /** In the order in which EPANET needs them, each with its columns. */
  enum Section {
    TITLE(""),
    JUNCTIONS("ID Elevation Demand"),
    RESERVOIRS("ID Head"),
    PIPES("ID Node1 Node2 Length Diameter Roughness MinorLoss Status"),
    PUMPS("ID Node1 Node2 Parameters"),
    VALVES("ID Node1 Node2 Diameter Type Setting MinorLoss"),
    EMITTERS("Junction Coefficient"),
    CURVES("ID Flow Head"),
    STATUS("ID Status"),
    OPTIONS(""),
    COORDINATES("Node X Y");

    private final String columns;

    Section(String columns) {
      this.columns = columns;
    }
  }

  private static final MathContext DIGITS = new MathContext(10);

  /** EPANET reads 1,024 bytes at a time, and would take the rest of a longer line for data. */
  private static final int LONGEST_TEXT = 160;

  private final Map<Section, StringBuilder> sections = new EnumMap<>(Section.class);

  /** The text must begin with words of our own, so that it cannot pass for a section's name. */
  void title(String text) {
    lines(Section.TITLE).append(oneLine(text)).append('\n');
  }

  void comment(Section section, String text) {
    lines(section).append("; ").append(oneLine(text)).append('\n');
  }

  void row(Section section, Object... cells) {
    notedRow(section, "", cells);
  }

  /** Each cell is a number, a keyword or an ID that is known to be safe. */
  void notedRow(Section section, String note, Object... cells) {
    StringBuilder lines = lines(section);
    for (int i = 0; i < cells.length; i++) {
      lines.append(i == 0 ? "" : "\t");
      lines.append(cells[i] instanceof Double value ? number(value) : cells[i]);
    }
    lines.append(note.isEmpty() ? "" : "\t; " + oneLine(note)).append('\n');
  }

  void write(OutputStream out) throws IOException {
    for (Map.Entry<Section, StringBuilder> section : sections.entrySet()) {
      out.write(("[" + section.getKey() + "]\n" + section.getValue() + "\n").getBytes(UTF_8));
    }
    out.write("[END]\n".getBytes(UTF_8));
  }

  private StringBuilder lines(Section section) {
    return sections.computeIfAbsent(
        section,
        key ->
            new StringBuilder(
                key.columns.isEmpty() ? "" : ";" + key.columns.replace(' ', '\t') + "\n"));
  }

  private static String number(double value) {
    return Math.abs(value) < 1e-12
        ? "0"
        : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_TEXT)
        .map(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : c)
        .forEach(line::appendCodePoint);
    return line.toString();
  }
}
