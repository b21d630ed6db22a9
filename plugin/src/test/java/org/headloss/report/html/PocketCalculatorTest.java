package org.headloss.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks a page as its reviewer does: with the notice's formula and the printed figures alone. */
class PocketCalculatorTest {
  private static final double HALF_A_CENTIMETRE = 0.00501;

  @ParameterizedTest
  @ValueSource(
      strings = {"hydrant-tower", "hydrant-stainless-ja", "hydrant-ring", "sprinkler-tree"})
  void thePrintedFiguresLeadToTheCasesHead(String name, @TempDir Path out) throws IOException {
    Path folder = Shared.path("cases/" + name);
    String page =
        Files.readString(
            Checked.report(folder.resolve("model.ifc"), folder.resolve("criteria.yaml"), out));

    double friction = 0;
    for (String row : all(page, "(?s)(<td class=\"n flow\">.*?</tr>)")) {
      friction += loss(row);
    }
    List<Double> sums = figures(all(page, "(?s)<tbody class=\"sums\">(.*?)</tbody>").get(0));
    double rounding = sums.size() == 3 ? sums.get(1) : 0;
    assertThat(rounding).isBetween(-0.1, 0.1);
    assertThat(friction + rounding).isCloseTo(sums.get(sums.size() - 1), within(1e-6));

    List<Double> heads = figures(all(page, "(?s)<table class=\"heads\">(.*?)</table>").get(0));
    int total = heads.size() - 2;
    double expected =
        new ObjectMapper()
            .readTree(folder.resolve("expected.json").toFile())
            .at("/system/requiredHeadM")
            .asDouble();
    assertThat(heads.get(0)).isEqualTo(sums.get(sums.size() - 1));
    assertThat(heads.subList(0, total).stream().mapToDouble(head -> head).sum())
        .isCloseTo(heads.get(total), within(1e-6))
        .isCloseTo(expected, within(0.02));
    assertThat(heads.get(total + 1)).isEqualTo(Math.ceil(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "jp-notice, si",
    "jp-notice, us",
    "hazen-williams, si",
    "hazen-williams, us",
    "darcy-new-steel, si",
    "darcy-colebrook, us"
  })
  void thePrintedFormulaTakesTheColumnsAsTheyStand(String method, String units, @TempDir Path out)
      throws IOException {
    Path criteria = Files.writeString(out.resolve("c.yaml"), "systems: [{method: " + method + "}]");
    Path model = Shared.path("cases/hydrant-tower/model.ifc");
    String page = Files.readString(Checked.report(model, criteria, out, "--units", units));
    String row = all(page, "(?s)(<td class=\"n flow\">.*?</tr>)").get(0);

    String keyed =
        all(page, "<dd>i \\S+ ([^<]*)")
            .get(0)
            .replace("v²", "v^2")
            .replace("v", "" + cell(row, "velocity"))
            .replace("Q", "" + cell(row, "flow"))
            .replace("D", "" + cell(row, "bore"))
            .replaceAll("[kCλ]", "" + cell(row, "coefficient"));

    assertThat(product(new ArrayDeque<>(all(keyed, "([\\d.]+|\\S)"))))
        .isCloseTo(cell(row, "gradient"), withinPercentage(0.5));
  }

  private static double product(Deque<String> keys) {
    double value = power(keys);
    while (!keys.isEmpty() && !keys.peek().equals(")")) {
      value = keys.pop().equals("×") ? value * power(keys) : value / power(keys);
    }
    keys.poll();
    return value;
  }

  private static double power(Deque<String> keys) {
    String key = keys.pop();
    double base = key.equals("(") ? product(keys) : number(key);
    if (!"^".equals(keys.peek())) {
      return base;
    }
    keys.pop();
    return Math.pow(base, number(keys.pop()));
  }

  private static double loss(String row) {
    double fittings = 0;
    for (String entry : all(row, ">(\\d+ × [\\d.]+)<")) {
      fittings += number(entry.split(" × ")[0]) * number(entry.split(" × ")[1]);
    }
    double gradient =
        cell(row, "coefficient")
            * Math.pow(cell(row, "flow"), 1.85)
            / Math.pow(cell(row, "bore") / 10, 4.87);
    assertThat(cell(row, "gradient")).isCloseTo(gradient, within(0.01));
    assertThat(cell(row, "equivalent")).isCloseTo(fittings, within(0.0501));
    assertThat(cell(row, "length"))
        .isCloseTo(cell(row, "straight") + cell(row, "equivalent"), within(1e-6));
    assertThat(cell(row, "loss"))
        .isCloseTo(cell(row, "length") * cell(row, "gradient") / 100, within(HALF_A_CENTIMETRE));
    return cell(row, "loss");
  }

  private static double cell(String row, String column) {
    return number(all(row, "class=\"n " + column + "\">([^<]*)").get(0));
  }

  private static List<Double> figures(String table) {
    return all(table, "<td class=\"n\">([^<]*)").stream()
        .map(PocketCalculatorTest::number)
        .toList();
  }

  private static double number(String printed) {
    return Double.parseDouble(printed.replace('−', '-'));
  }

  private static List<String> all(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
