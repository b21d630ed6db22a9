package org.headloss.calc.catalog;

import static org.headloss.calc.units.Si.FOOT;
import static org.headloss.calc.units.Si.GALLON_PER_MINUTE;
import static org.headloss.calc.units.Si.GRAVITY;
import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;
import static org.headloss.calc.units.Si.PSI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoseTest {
  @ParameterizedTest
  @CsvSource({"40A, 150, 30, 3.6", "50, 150, 30, 0.9", "６５ａ, 400, 40, 2.4", "40A, 300, 30, 14.4"})
  void japaneseHose(String size, double flow, double length, double head) {
    assertEquals(
        head, Hose.find(size).orElseThrow().headLoss(flow * LITRE_PER_MINUTE, length), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1¾ in, 150, 250, 87.2",
    "3in-2.5in-couplings, 200, 100, 3.2",
    "3in-2.5in-couplings, 400, 100, 12.8"
  })
  void usHose(String size, double gpm, double feet, double psi) {
    double head = Hose.find(size).orElseThrow().headLoss(gpm * GALLON_PER_MINUTE, feet * FOOT);
    assertEquals(psi, head * 1000 * GRAVITY / PSI, 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "3/4, 1100",
    "1, 150",
    "1.25in, 80",
    "1-1/2\", 24",
    "1.75, 15.5",
    "2 in, 8",
    "2½, 2",
    "3, 0.667",
    "3.5, 0.34",
    "4, 0.2",
    "4.5, 0.1",
    "5, 0.08",
    "6, 0.05",
    "standpipe-4in, 0.374",
    "standpipe-5in, 0.126",
    "Standpipe-6in, 0.052"
  })
  void coefficients(String size, double coefficient) {
    assertEquals(coefficient, Hose.find(size).orElseThrow().usCoefficient(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7", "25A", "large", "1e999"})
  void anUnknownSizeIsNotGuessed(String size) {
    assertTrue(Hose.find(size).isEmpty());
  }
}
