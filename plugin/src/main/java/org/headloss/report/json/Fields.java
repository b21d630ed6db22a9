package org.headloss.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Si;
import org.headloss.calc.units.UnitSystem;
import org.headloss.report.CheckedModel;
import org.jspecify.annotations.Nullable;

/** Writes fields by the rules that both documents share: what is unknown or empty is left out. */
final class Fields {
  static final int FORMAT = 1;
  private static final int DECIMALS = 6;
  private static final double SCALE = 1e6;

  /** Writes the fields of one item of a list. */
  interface Item<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;
  private final Layout layout = new Layout();
  private final Wording wording;
  private final Pipework pipework;

  /** Opens the document's object. */
  Fields(OutputStream out, Wording wording, Pipework pipework) throws IOException {
    this.json = new JsonFactory().createGenerator(out).setPrettyPrinter(layout);
    this.wording = new Wording(wording.language(), UnitSystem.SI);
    this.pipework = pipework;
    json.writeStartObject();
    count("format", FORMAT);
  }

  void finish() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  static double rounded(double value) {
    return Math.round(value * SCALE) / SCALE;
  }

  /** A constant as scripts see it, such as {@code not-checked}. */
  static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  void string(String name, String value) throws IOException {
    if (!value.isEmpty()) {
      always(name, value);
    }
  }

  void always(String name, String value) throws IOException {
    json.writeStringField(name, value);
  }

  void text(String name, @Nullable Text text) throws IOException {
    if (text != null) {
      always(name, wording.say(text));
    }
  }

  void texts(String name, List<Text> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (Text text : texts) {
      json.writeString(wording.say(text));
    }
    json.writeEndArray();
  }

  void flag(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  void count(String name, long value) throws IOException {
    json.writeNumberField(name, value);
  }

  void number(String name, @Nullable Double value) throws IOException {
    if (value != null && Double.isFinite(value)) {
      json.writeFieldName(name);
      decimal(value);
    }
  }

  void flow(String name, double cubicMetresPerSecond) throws IOException {
    number(name, cubicMetresPerSecond / Si.LITRE_PER_MINUTE);
  }

  void point(String name, @Nullable Vec3 point) throws IOException {
    if (point != null && point.isFinite()) {
      json.writeArrayFieldStart(name);
      layout.thisIsRow();
      decimal(point.x());
      decimal(point.y());
      decimal(point.z());
      json.writeEndArray();
    }
  }

  void size(PipeSize size) throws IOException {
    string("pipe", size.pipe());
    string("size", size.designation());
    if (size.nominalMm() > 0) {
      count("nominalMm", size.nominalMm());
    }
    number("innerMm", size.bore() / Si.MILLIMETRE);
  }

  void part(String name, int part) throws IOException {
    always(name, pipework.part(part).globalId());
  }

  void parts(String name, List<Integer> parts) throws IOException {
    strings(name, parts.stream().map(part -> pipework.part(part).globalId()).toList());
  }

  void strings(String name, List<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    layout.thisIsRow();
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  <T> void object(String name, @Nullable T value, Item<T> fields) throws IOException {
    if (value != null) {
      json.writeObjectFieldStart(name);
      fields.write(value);
      json.writeEndObject();
    }
  }

  /** A list of objects with a line for each field. */
  <T> void objects(String name, Iterable<T> items, Item<T> fields) throws IOException {
    list(name, items, fields, false);
  }

  /** A list of objects with a line for each object. */
  <T> void rows(String name, Iterable<T> items, Item<T> fields) throws IOException {
    list(name, items, fields, true);
  }

  private <T> void list(String name, Iterable<T> items, Item<T> fields, boolean rows)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      if (rows) {
        layout.thisIsRow();
      }
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void files(List<CheckedModel.File> files) throws IOException {
    objects(
        "files",
        files,
        file -> {
          always("name", file.name());
          always("schema", file.schema());
          string("project", file.project());
          string("exporter", file.exporter());
        });
  }

  void findings(List<Finding> findings) throws IOException {
    objects(
        "findings",
        findings,
        finding -> {
          always("code", finding.code());
          always("severity", id(finding.severity()));
          text("message", finding.message());
          text("advice", finding.advice());
          point("positionM", finding.position());
          strings("elements", finding.elements());
        });
  }

  /** To six decimals, with no exponent and no trailing zeros. */
  private void decimal(double value) throws IOException {
    if (Math.abs(value) > 1e12) {
      json.writeNumber(value);
      return;
    }
    long digits = Math.round(value * SCALE);
    int decimals = DECIMALS;
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    json.writeNumber(BigDecimal.valueOf(digits, decimals).toPlainString());
  }
}
