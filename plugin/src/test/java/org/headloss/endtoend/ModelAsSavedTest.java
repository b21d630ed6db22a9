package org.headloss.endtoend;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.headloss.testmodels.Element;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.Kind;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model whose kinds rest on Japanese names, after an editor or an old exporter has saved it. */
class ModelAsSavedTest {
  private static final Pattern ESCAPE = Pattern.compile("\\\\X2\\\\(\\p{XDigit}+)\\\\X0\\\\");

  @TempDir Path folder;
  private final ModelBuilder model = new ModelBuilder().inJapanese();

  private JsonNode check(Path file) throws IOException {
    return Headloss.check(file, SmallSystem.criteria(folder, 60), folder).results();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, a.IFC",
    "UTF-8, true, a b.ifc",
    "UTF-16LE, true, a.ifc",
    "UTF-16LE, false, a.ifc",
    "UTF-16BE, true, a.ifc",
    "windows-31j, false, a.ifc"
  })
  void givesTheCleanFilesAnswer(String encoding, boolean marked, String name) throws IOException {
    model
        .from(0, 0, -1, 50)
        .footValve()
        .up(2)
        .east(1)
        .pump()
        .east(1)
        .checkValve()
        .east(1)
        .gateValve()
        .east(9)
        .up(5)
        .hydrant();
    model.elements().forEach(part -> part.ifcClass("IfcBuildingElementProxy").predefinedType(null));
    // The second byte of ソ and of 表 is a backslash in Shift_JIS.
    model.all(Kind.ELBOW).get(0).description("ソケット表");
    model.all(Kind.PIPE).forEach(pipe -> pipe.property("配管", "外径[mm]", "６０，５"));
    JsonNode clean = check(model.write(folder.resolve("clean.ifc")));
    String raw =
        ESCAPE
            .matcher(model.text(Export.DEFAULT))
            .replaceAll(escape -> new String(HexFormat.of().parseHex(escape.group(1)), UTF_16BE));
    String saved = (marked ? "\uFEFF" : "") + raw.replace("\n", "\r\n");

    JsonNode read =
        check(Files.writeString(folder.resolve(name), saved, Charset.forName(encoding)));

    assertThat(raw).contains("フート弁");
    assertThat(clean.findValuesAsText("code")).doesNotContain("size-contradiction");
    assertThat(read.get("verdict").asText()).isEqualTo("PASS");
    assertThat(read.get("systems")).isEqualTo(clean.get("systems"));
  }

  @Test
  void aCheckValveWhosePortsFaceThePumpIsNamed() throws IOException {
    model
        .from(0, 0, -1, 50)
        .footValve()
        .up(1)
        .east(1)
        .pump()
        .east(3)
        .checkValve()
        .east(3)
        .hydrant();
    Element valve = model.all(Kind.CHECK_VALVE).get(0);
    Point in = valve.portAt(0);
    Point out = valve.portAt(1);
    valve.withoutPorts().port(in, in.minus(out), "SOURCE").port(out, out.minus(in), "SINK");

    JsonNode read = check(model.write(folder.resolve("a.ifc")));

    assertThat(read.get("verdict").asText()).isNotEqualTo("PASS");
    assertThat(read.get("findings").toString()).contains("check-valve-reversed", valve.globalId());
  }
}
