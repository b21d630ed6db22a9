package org.headloss.testmodels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers STEP records and writes them. A record is referred to by its text, such as "#12". */
final class StepFile {
  private static final Pattern STRING_OR_REFERENCE = Pattern.compile("'[^']*'|(#\\w+)(\\s*=)?");

  private final Writer out;
  private final Export export;
  private final List<String> heldBack = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private int lastId;

  StepFile(Writer out, Export export) {
    this.out = out;
    this.export = export;
    print(
        """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('ViewDefinition [%s]'),'2;1');
        FILE_NAME('','2026-01-01T00:00:00',(''),(''),'headloss','headloss test models','');
        FILE_SCHEMA(('%s'));
        ENDSEC;
        DATA;
        """
            .formatted(
                export.isIfc2x3() ? "CoordinationView" : "ReferenceView",
                export.schema == Export.Schema.IFC4X3 ? "IFC4X3_ADD2" : export.schema));
  }

  String add(String entity, String... arguments) {
    String id = "#" + ++lastId;
    emit(id + "=" + entity + list(List.of(arguments)) + ";\n");
    return id;
  }

  /** Like {@link #add}, but an equal record is written only once. */
  String share(String entity, String... arguments) {
    return shared.computeIfAbsent(
        entity + list(List.of(arguments)), unused -> add(entity, arguments));
  }

  /** Renumbers records that count from #1, and gives those that no other refers to. */
  List<String> addRaw(String records, Map<String, String> names) {
    int base = lastId;
    List<String> defined = new ArrayList<>();
    Set<String> used = new HashSet<>();
    StringBuilder text = new StringBuilder();
    Matcher matcher = STRING_OR_REFERENCE.matcher(records.strip());
    while (matcher.find()) {
      String id = matcher.group(1);
      if (id == null) {
        continue;
      }
      String renamed = names.get(id);
      if (renamed == null) {
        int number = base + Integer.parseInt(id.substring(1));
        lastId = Math.max(lastId, number);
        renamed = "#" + number;
      }
      boolean definition = matcher.group(2) != null;
      (definition ? defined : used).add(renamed);
      matcher.appendReplacement(text, definition ? renamed + "=" : renamed);
    }
    emit(matcher.appendTail(text) + "\n");
    defined.removeAll(used);
    return defined;
  }

  void finish() {
    if (export.shuffleSeed != null) {
      Collections.shuffle(heldBack, new Random(export.shuffleSeed));
      heldBack.forEach(this::print);
    }
    print("ENDSEC;\nEND-ISO-10303-21;\n");
  }

  /** A length in the file's unit, to a tenth of a micrometre. */
  String length(double metres) {
    return real(metres / export.unit.metres, export.unit == Export.Unit.MILLIMETRE ? 4 : 7);
  }

  String coordinates(Point at) {
    return "(" + length(at.x()) + "," + length(at.y()) + "," + length(at.z()) + ")";
  }

  String point(Point at) {
    String text = coordinates(at);
    return at.length() == 0 ? share("IFCCARTESIANPOINT", text) : add("IFCCARTESIANPOINT", text);
  }

  String direction(Point along) {
    Point unit = along.unit();
    return share(
        "IFCDIRECTION", list(List.of(real(unit.x(), 12), real(unit.y(), 12), real(unit.z(), 12))));
  }

  String axes(Point at) {
    return add("IFCAXIS2PLACEMENT3D", point(at), "$", "$");
  }

  String axes(Point at, Point z, Point x) {
    return add("IFCAXIS2PLACEMENT3D", point(at), direction(z), direction(x));
  }

  static String list(List<String> items) {
    return "(" + String.join(",", items) + ")";
  }

  static String string(@Nullable String text) {
    if (text == null) {
      return "$";
    }
    StringBuilder step = new StringBuilder("'");
    boolean wide = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (wide != (c < ' ' || c > '~')) {
        wide = !wide;
        step.append(wide ? "\\X2\\" : "\\X0\\");
      }
      if (wide) {
        step.append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        step.append(String.valueOf(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
      }
    }
    return step.append(wide ? "\\X0\\'" : "'").toString();
  }

  private static String real(double value, int decimals) {
    long scale = (long) Math.pow(10, decimals);
    long scaled = Math.round(Math.abs(value) * scale);
    String fraction = Long.toString(scale + scaled % scale);
    int end = fraction.length();
    while (fraction.charAt(end - 1) == '0') {
      end--;
    }
    return (value < 0 && scaled > 0 ? "-" : "") + scaled / scale + "." + fraction.substring(1, end);
  }

  private void emit(String line) {
    if (export.shuffleSeed == null) {
      print(line);
    } else {
      heldBack.add(line);
    }
  }

  private void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
