package org.headloss.calc.notation;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.headloss.calc.units.Dimension.PRESSURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.headloss.calc.text.InputException;
import org.headloss.calc.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "150 L/min",
        "150l/min",
        "150 LPM",
        "150 ℓ/min",
        "150 リットル/分",
        "150リットル毎分",
        "１５０　Ｌ／ｍｉｎ",
        "150\u00a0L/min",
        "150\u202fl / min.",
        "9 m3/h",
        "9 ㎥/h",
        "0,15 m³/min",
        "0,150 m^3/min",
        "2.5 L/s",
        "1.5e2 litres per minute",
        "9 000 l/h",
        "9,000.0 L/h",
        "9.000,0 L/h",
        "150 [L/min]",
        "39.62581 gpm",
        "39.62581 US gal/min",
        "150 ﾘｯﾄﾙ/分"
      })
  void readsAFlowHoweverItIsSpelt(String text) {
    assertEquals(0.0025, QuantityParser.parse(text, FLOW).si(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.17 MPa           | PRESSURE          | 170000
          ０．１７ｍｐａ       | PRESSURE          | 170000
          170 KPA            | PRESSURE          | 170000
          1,7 bar            | PRESSURE          | 170000
          1 kgf/cm²          | PRESSURE          | 98066.5
          7 psi              | PRESSURE          | 48263.3
          10 mAq             | PRESSURE          | 98066.5
          1,000,000 Pa       | PRESSURE          | 1000000
          17 mH₂O            | HEAD              | 17
          17 m.c.a.          | HEAD              | 17
          250 mmAq           | HEAD              | 0.25
          100 ft             | HEAD              | 30.48
          −3.5 m             | LENGTH            | -3.5
          5' 6"              | LENGTH            | 1.6764
          -5'-6 1/2"         | LENGTH            | -1.6891
          1¾ in              | DIAMETER          | 0.04445
          1-1/2"             | DIAMETER          | 0.0381
          6.065 in           | DIAMETER          | 0.154051
          45 µm              | DIAMETER          | 0.000045
          1.200 m3/min       | FLOW              | 0.02
          10 fps             | VELOCITY          | 3.048
          1500 sq ft         | AREA              | 139.3546
          5200 L             | VOLUME            | 5.2
          90°                | ANGLE             | 1.570796
          68 °F              | TEMPERATURE       | 20
          20℃               | TEMPERATURE       | 20
          12.3 m/100 m       | GRADIENT          | 0.123
          98.0665 Pa/m       | GRADIENT          | 0.01
          6 mm/min           | DISCHARGE_DENSITY | 0.0001
          6 L/(min·m²)       | DISCHARGE_DENSITY | 0.0001
          6 L/m2/min         | DISCHARGE_DENSITY | 0.0001
          0.15 gpm/ft2       | DISCHARGE_DENSITY | 0.0001018646
          80 L/min/bar^0.5   | K_FACTOR          | 0.000004216370
          80 lpm/sqrt(bar)   | K_FACTOR          | 0.000004216370
          5.6 gpm/psi½       | K_FACTOR          | 0.000004254907
          10 %               | RATIO             | 0.1
          """)
  void convertsToSi(String text, Dimension dimension, double si) {
    assertEquals(si, QuantityParser.parse(text, dimension).si(), Math.abs(si) * 1e-6);
  }

  @Test
  void takesTheFirstDimensionThatFits() {
    assertEquals(HEAD.of(17), QuantityParser.parse("17 mAq", HEAD, PRESSURE));
    assertEquals(PRESSURE.of(2e5), QuantityParser.parse("2 bar", HEAD, PRESSURE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,200 L/min   | write 1200 or 1.2
          1.200 L/min   | write 1200 or 1.2
          150           | has no unit
          150 MPa       | is a pressure, but a flow is needed
          150 L/mon     | unit that is not known
          10³ L/min     | unit that is not known
          1 50 L/min    | unit that is not known
          100-150 L/min | unit that is not known
          1.2.3 L/min   | does not start with a number
          11/2 gpm      | does not start with a number
          NaN gpm       | does not start with a number
          1e999 gpm     | too large
          """)
  void refusesWhatItWouldHaveToGuess(String text, String cause) {
    var error = assertThrows(InputException.class, () -> QuantityParser.parse(text, FLOW));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void theFuzzersSeedsHold() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz/quantity"))) {
      List<Path> seeds = files.toList();
      assertFalse(seeds.isEmpty());
      for (Path seed : seeds) {
        QuantityFuzzer.fuzzerTestOneInput(Files.readAllBytes(seed));
      }
    }
  }

  @Test
  void readsAPlainNumberByTheSameRules() {
    assertEquals(1.5, QuantityParser.number("１，５"));
    assertThrows(InputException.class, () -> QuantityParser.number("1.5 m"));
  }
}
