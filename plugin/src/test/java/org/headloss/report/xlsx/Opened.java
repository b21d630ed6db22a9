package org.headloss.report.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headloss.report.Samples;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One sheet of a workbook, ours or LibreOffice's: what its cells show, and which are formulas. */
record Opened(Map<String, String> values, Map<String, String> formulas) {
  /** Sheets count from 1. */
  static Opened sheet(byte[] workbook, int number) throws Exception {
    Map<String, String> files = Samples.unzip(workbook);
    List<Element> shared = elements(files.getOrDefault("xl/sharedStrings.xml", "<sst/>"), "si");
    Opened opened = new Opened(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Element cell : elements(files.get("xl/worksheets/sheet" + number + ".xml"), "c")) {
      String value = text(cell, "v") + text(cell, "t");
      if (cell.getAttribute("t").equals("s")) {
        value = shared.get(Integer.parseInt(value)).getTextContent();
      }
      if (!value.isEmpty()) {
        opened.values.put(cell.getAttribute("r"), value);
      }
      if (!text(cell, "f").isEmpty()) {
        opened.formulas.put(cell.getAttribute("r"), text(cell, "f"));
      }
    }
    return opened;
  }

  /** What stands next after a label. */
  String after(String label) {
    List<String> shown = new ArrayList<>(values.values());
    if (!shown.contains(label)) {
      throw new AssertionError("No " + label + " in " + shown);
    }
    return shown.get(shown.indexOf(label) + 1);
  }

  double number(String label) {
    return Double.parseDouble(after(label));
  }

  static List<Element> elements(String xml, String name) throws Exception {
    NodeList nodes = Samples.parse(xml).getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static String text(Element cell, String child) {
    NodeList found = cell.getElementsByTagName(child);
    return found.getLength() == 0 ? "" : found.item(0).getTextContent();
  }
}
