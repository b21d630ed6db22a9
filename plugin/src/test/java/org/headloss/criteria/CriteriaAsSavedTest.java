package org.headloss.criteria;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.headloss.calc.network.OverrideKeys;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.settings.SystemKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way of saving or typing the same criteria gives the same values. */
class CriteriaAsSavedTest {
  private static final String CLEAN =
      """
      # 屋内消火栓
      systems:
        - select: "*消火"
          rules: jp-indoor-hydrant-1
          source: "2O2Fr$t4X7Zf8NOew3FLOH"
          outlets: {simultaneous: 2, flow: 1.2 m3/min, pressure: 0.17 MPa}
          supply:
            pump:
              head: 60 m
      overrides:
        - select: ["Valve:Gate", "0123456789012345678901"]
          closed: true
      """;

  static Stream<Arguments> files() {
    return Stream.of(
        typed("clean", CLEAN),
        typed("byte-order mark", "\uFEFF" + CLEAN),
        arguments("UTF-16 LE", ("\uFEFF" + CLEAN).getBytes(UTF_16LE)),
        arguments("UTF-16 BE", ("\uFEFF" + CLEAN).getBytes(UTF_16BE)),
        arguments("UTF-16 with no mark", CLEAN.getBytes(UTF_16LE)),
        arguments("Shift_JIS", CLEAN.getBytes(Charset.forName("windows-31j"))),
        typed("CRLF", CLEAN.replace("\n", "\r\n")),
        typed("CR", CLEAN.replace("\n", "\r")),
        typed("no last line end", CLEAN.strip()),
        typed("trailing blanks", CLEAN.replace("\n", " \t\n")),
        typed("a Markdown fence", "```yaml\n" + CLEAN + "```\n"),
        typed("comments as in JSONC", CLEAN.replace("#", "//")),
        typed("Ctrl-Z", CLEAN + "\u001A"),
        typed("document marks", "%YAML 1.2\n---\n" + CLEAN + "...\n---\n"),
        typed("full-width digits", CLEAN.replace("2", "２").replace("0", "０").replace(".", "．")),
        typed("full-width colons", CLEAN.replace(": ", "：").replace(":\n", "：\n")),
        typed("full-width spaces", CLEAN.replace(" ", "\u3000")),
        typed("full-width indents", CLEAN.replace("  ", "\u3000")),
        typed("full-width brackets", CLEAN.replace("{", "｛").replace("}", "｝").replace(", ", "、")),
        typed("full-width dashes", CLEAN.replace("-", "－").replace("#", "＃")),
        typed("no-break spaces", CLEAN.replace(" ", "\u00A0")),
        typed("zero-width spaces", CLEAN.replace("rules", "\u200Brules")),
        typed("decimal commas", CLEAN.replace("1.2", "1,2").replace("0.17", "0,17")),
        typed("no space after a colon or comma", CLEAN.replace(": ", ":").replace(", ", ",")),
        typed("letter case", CLEAN.replace("rules: jp", "RULES: JP").replace("true", "Yes")),
        typed("capitals", CLEAN.replace("systems", "Systems").replace("MPa", "mpa")),
        typed("other units", CLEAN.replace("1.2 m3/min", "72m³/h").replace("0.17 MPa", "1.7 bar")),
        typed("tabs of two", CLEAN.replace("  ", "\t")),
        typed("tabs of four", CLEAN.replace("    ", "\t")),
        typed("tabs after colons", CLEAN.replace(": ", ":\t")),
        typed("smart quotes", CLEAN.replaceAll("\"([^\"]*)\"", "“$1”")),
        typed("half-smart quotes", CLEAN.replaceAll("\"([^\"\n]*)\"", "‘$1'")),
        typed("no quotes", CLEAN.replace("\"", "")),
        typed("dotted keys", CLEAN.replaceAll("supply:\\s+pump:\\s+", "supply.pump.")),
        typed(
            "JSON",
            """
            {
            \t"systems":[{"select":"*\\u6d88火","rules":"jp-indoor-hydrant-1",
            \t\t"source":"2O2Fr$t4X7Zf8NOew3FLOH","supply":{"pump":{"head":
            "60 m"}},
            \t\t"outlets":{"simultaneous":2,"flow":"1.2 m3\\/min","pressure":"0.17 MPa"}}],
            \t"overrides":[{"select":["Valve:Gate","0123456789012345678901"],"closed":true}]
            }
            """));
  }

  private static Arguments typed(String way, String text) {
    return arguments(way, text.getBytes(UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void givesTheCleanFilesValues(String way, byte[] bytes) {
    CriteriaReader.Statement read = CriteriaReader.parse(bytes, way);

    Settings system = read.systems().get(0);
    assertThat(system.paths()).hasSize(7);
    assertThat(system.find(SystemKeys.SELECT)).contains(List.of("*消火"));
    assertThat(system.find(SystemKeys.RULES)).contains("jp-indoor-hydrant-1");
    assertThat(system.find(SystemKeys.SOURCE)).contains("2O2Fr$t4X7Zf8NOew3FLOH");
    assertThat(system.find(SystemKeys.SIMULTANEOUS)).contains(2);
    assertThat(system.find(SystemKeys.OUTLET_FLOW).orElseThrow()).isCloseTo(0.02, within(1e-12));
    assertThat(system.find(SystemKeys.OUTLET_PRESSURE).orElseThrow().si())
        .isCloseTo(170_000, within(1e-6));
    assertThat(system.find(SystemKeys.PUMP_HEAD).orElseThrow().si()).isEqualTo(60);
    Settings override = read.overrides().get(0);
    assertThat(override.find(OverrideKeys.SELECT))
        .contains(List.of("Valve:Gate", "0123456789012345678901"));
    assertThat(override.isOn(OverrideKeys.CLOSED)).isTrue();
  }

  @Test
  void aTabThatCouldMeanTwoThingsIsRefused() {
    // With tabs of two, "select" is the system's; with tabs of four, it is the outlets'.
    String text = "systems:\n- outlets:\n    flow: 80 L/min\n\tselect: A*\n";

    assertThatThrownBy(() -> CriteriaReader.parse(text.getBytes(UTF_8), "c.yaml"))
        .hasMessageStartingWith("c.yaml:4: the meaning depends on how wide a tab");
  }

  @Test
  void aJapaneseNameKeepsItsOwnCharacters() {
    String text = "systems:\n  - name: １階\u3000消火栓：東、西\n";

    assertThat(
            CriteriaReader.parse(text.getBytes(UTF_8), "c").systems().get(0).find(SystemKeys.NAME))
        .contains("１階\u3000消火栓：東、西");
  }
}
