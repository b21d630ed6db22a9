package org.headloss.report.xlsx;

import java.util.LinkedHashMap;
import java.util.Map;
import org.headloss.report.archive.Xml;

/** Numbers the styles as cells use them, and then writes them out. */
final class StyleSheet {
  private static final int MOST_DECIMALS = 6;

  /** Lower numbers are the spreadsheet's own formats. */
  private static final int FIRST_FORMAT = 164;

  private final Map<Style, Integer> numbers = new LinkedHashMap<>();

  /** Style 0 is that of cells with none. */
  int number(Style style) {
    return numbers.computeIfAbsent(style, added -> numbers.size() + 1);
  }

  Xml xml(String typeface) {
    Xml xml =
        new Xml("styleSheet", "xmlns", Workbook.MAIN).open("numFmts", "count", MOST_DECIMALS + 1);
    for (int places = 0; places <= MOST_DECIMALS; places++) {
      // The "_ " keeps a space between the number and the cell's border.
      String code = (places == 0 ? "0" : "0." + "0".repeat(places)) + "_ ";
      xml.empty("numFmt", "numFmtId", FIRST_FORMAT + places, "formatCode", code);
    }
    xml.close();
    fonts(xml, typeface);
    fills(xml);
    borders(xml);
    Object[] plain = {"numFmtId", 0, "fontId", 0, "fillId", 0, "borderId", 0};
    xml.open("cellStyleXfs", "count", 1).empty("xf", plain).close();
    xml.open("cellXfs", "count", numbers.size() + 1).empty("xf", plain);
    numbers.keySet().forEach(style -> format(xml, style));
    return xml.close()
        .open("cellStyles", "count", 1)
        .empty("cellStyle", "name", "Normal", "xfId", 0, "builtinId", 0);
  }

  private static void fonts(Xml xml, String typeface) {
    xml.open("fonts", "count", Style.Font.values().length);
    for (Style.Font font : Style.Font.values()) {
      xml.open("font");
      if (font.bold) {
        xml.empty("b");
      }
      xml.empty("sz", "val", font.points).empty("color", "rgb", "FF" + font.colour);
      xml.empty("name", "val", typeface).close();
    }
    xml.close();
  }

  /** Excel takes the first two fills to be these, whatever the file says. */
  private static void fills(Xml xml) {
    xml.open("fills", "count", Style.Fill.values().length + 1);
    xml.open("fill").empty("patternFill", "patternType", "none").close();
    xml.open("fill").empty("patternFill", "patternType", "gray125").close();
    for (Style.Fill fill : Style.Fill.values()) {
      if (fill != Style.Fill.NONE) {
        xml.open("fill").open("patternFill", "patternType", "solid");
        xml.empty("fgColor", "rgb", "FF" + fill.colour).close().close();
      }
    }
    xml.close();
  }

  private static void borders(Xml xml) {
    xml.open("borders", "count", 2).empty("border").open("border");
    for (String side : new String[] {"left", "right", "top", "bottom"}) {
      xml.open(side, "style", "thin").empty("color", "rgb", "FFA6AEBB").close();
    }
    xml.close().close();
  }

  @SuppressWarnings("EnumOrdinal") // The lists above are written in the enums' order.
  private static void format(Xml xml, Style style) {
    boolean text = style.decimals() < 0;
    xml.open(
        "xf",
        "numFmtId",
        text ? 0 : FIRST_FORMAT + style.decimals(),
        "fontId",
        style.font().ordinal(),
        "fillId",
        style.fill() == Style.Fill.NONE ? 0 : style.fill().ordinal() + 1,
        "borderId",
        style.border().ordinal(),
        "xfId",
        0,
        "quotePrefix",
        style.quoted() ? 1 : 0,
        "applyNumberFormat",
        1,
        "applyFont",
        1,
        "applyFill",
        1,
        "applyBorder",
        1,
        "applyAlignment",
        1);
    boolean indented = text && !style.centred() && style.border() == Style.Border.BOX;
    String side = style.centred() ? "center" : text ? "left" : "right";
    xml.empty(
            "alignment",
            "horizontal",
            side,
            "vertical",
            "center",
            "wrapText",
            text ? 1 : 0,
            "indent",
            indented ? 1 : 0)
        .close();
  }
}
