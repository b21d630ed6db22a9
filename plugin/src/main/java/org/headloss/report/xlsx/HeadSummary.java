package org.headloss.report.xlsx;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.headloss.calc.units.Dimension.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Text;
import org.headloss.calc.units.Dimension;
import org.headloss.report.Conclusion;
import org.headloss.report.Service;

/** The box at the top of a sheet: on the left the heads and their sum, on the right the supply. */
final class HeadSummary {
  static final int ROWS = 7;

  private static final int LABEL_COLUMNS = 3;
  private static final int RIGHT = 6;

  /** A change of less than this does not show in two decimals. */
  private static final double UNSEEN = 0.005;

  private final Worksheet sheet;
  private final int top;
  private final SystemResult system;
  private final Need need;
  private final Service service;
  private final Figures figures;
  private int row;
  private int column;

  /** For the {@link #ROWS} rows from {@code top}. */
  HeadSummary(
      Worksheet sheet, int top, SystemResult system, Need need, Service service, Figures figures) {
    this.service = service;
    this.sheet = sheet;
    this.top = top;
    this.system = system;
    this.need = need;
    this.figures = figures;
  }

  void write(Formula pipeLoss) {
    boolean partial = system.verdict() == Verdict.INCOMPLETE;
    row = top;
    List<Formula> heads = new ArrayList<>();
    heads.add(live("pipe-loss", pipeLoss, HEAD, Style.CELL));
    heads.add(input(Text.of("xlsx.detector-loss"), HEAD, need.detectorHead()));
    heads.add(input(Text.of("xlsx.hose-loss"), HEAD, need.hoseHead()));
    Formula rise = input(service.term("static-head"), HEAD, need.staticHead());
    heads.add(rise);
    heads.add(input(service.term("outlet-head"), HEAD, need.outletHead()));
    Formula required =
        live(partial ? "partial-head" : "required-head", Formula.sum(heads), HEAD, Style.TOTAL);
    Formula change = required.minus(Formula.constant(figures.shown(HEAD, need.requiredHead())));
    Cell edited =
        Cell.either(change.power(2), UNSEEN * UNSEEN, "", figures.say("edited"), Style.ALERT);
    sheet.put(row, 0, edited.across(sheet.columns()));

    row = top;
    column = RIGHT;
    put(Text.of("xlsx.required-flow"), figures.number(FLOW, need.flow(), Style.CELL), FLOW);
    SupplyResult supply = system.supply();

    if (isByGravity()) {
      live("required-drop", required.minus(rise), HEAD, Style.CELL);
    } else if (!partial) {
      if (service == Service.FIRE) {
        live("rounded-up", required.atLeast(0).roundedUp(), HEAD, Style.CELL);
      }
      double metreOfHead = system.basis().pascalsPerMetre() * figures.unit(HEAD);
      live(
          "as-pressure",
          required.converted(metreOfHead, figures.unit(PRESSURE)),
          PRESSURE,
          Style.CELL);
    }
    if (supply != null) {
      compare(required, rise, supply, partial);
    }
  }

  private boolean isByGravity() {
    return new Conclusion(system).drop() > 0;
  }

  private void compare(Formula required, Formula rise, SupplyResult supply, boolean partial) {
    Formula margin;
    if (isByGravity()) {
      Formula drop = Formula.constant(figures.shown(HEAD, supply.availableHead())).minus(rise);
      margin = live("available-drop", drop, HEAD, Style.CELL).minus(required.minus(rise));
    } else {
      margin = input(Text.of("xlsx.available-head"), HEAD, supply.availableHead()).minus(required);
    }
    // What is not known could use up any margin, so an incomplete system is shown none.
    Cell outcome =
        partial
            ? Cell.text(figures.say("not-judged"), Style.of(Verdict.INCOMPLETE))
            : Cell.either(
                live("margin", margin, HEAD, Style.CELL),
                0,
                figures.say("short"),
                figures.say("enough"),
                Style.HEADER);
    sheet.put(row, column, label(Text.of("xlsx.comparison"), Style.LABEL), outcome.across(3));
  }

  private Formula input(Text name, Dimension dimension, double si) {
    put(name, figures.number(dimension, si, Style.INPUT), dimension);
    return Worksheet.at(row - 1, column + LABEL_COLUMNS, figures.shown(dimension, si));
  }

  private Formula live(String name, Formula formula, Dimension dimension, Style style) {
    put(
        Text.of("xlsx." + name),
        Cell.formula(formula, style, figures.decimals(dimension)),
        dimension);
    return Worksheet.at(row - 1, column + LABEL_COLUMNS, formula.value());
  }

  private void put(Text name, Cell figure, Dimension dimension) {
    Style style = figure.style().fill() == Style.Fill.NONE ? Style.CELL : Style.TOTAL;
    Cell label = label(name, style.equals(Style.TOTAL) ? Style.TOTAL : Style.LABEL);
    Cell unit = Cell.text(figures.wording().unit(dimension), style);
    sheet.put(row++, column, label, figure.across(column == RIGHT ? 2 : 1), unit);
  }

  private Cell label(Text name, Style style) {
    return figures.text(name, style).across(LABEL_COLUMNS);
  }
}
