package org.headloss.report.xlsx;

import java.util.List;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Identity;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.Basis;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.Remedy;
import org.headloss.calc.result.RuleCheck;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Text;
import org.headloss.report.Conclusion;
import org.headloss.report.Service;

/** The customary calculation sheet of one system: verdict, heads, sections, rules, assumptions. */
final class SystemSheet {
  private static final int LABEL_COLUMNS = 2;

  final Worksheet sheet;

  private final SystemResult system;

  private final Pipework pipework;
  private final Figures figures;

  /** The number goes before the sheet's name, which keeps names apart once they are cut short. */
  SystemSheet(int number, SystemResult system, Pipework pipework, Figures figures) {
    this.system = system;
    this.pipework = pipework;
    this.figures = figures;
    Need need = system.need();
    SectionTable table =
        new SectionTable(need == null ? List.of() : need.sections(), system.basis().law(), figures);
    sheet = new Worksheet(number + " " + system.name(), table.widths());
    writeVerdict();
    if (need != null) {
      writeCalculation(need, table);
    }
    writeChecks();
    writeRemedy();
    writeList(
        "errors",
        system.findings().stream()
            .filter(f -> f.severity() == Severity.ERROR)
            .map(Finding::message)
            .toList());
    writeList("assumptions", system.assumptions());
    writeList("conventions", system.basis().conventions());
  }

  private void writeVerdict() {
    Verdict verdict = system.verdict();
    // These two rows head every page, so that no page of an incomplete system passes for a result.
    sheet.line(figures.say("system-title", system.name()), Style.TITLE);
    Conclusion conclusion = new Conclusion(system);
    Style style = verdict == Verdict.INCOMPLETE ? Style.ALERT : Style.NOTE;
    sheet.append(
        figures.text(verdict.label(), Style.of(verdict)).across(LABEL_COLUMNS),
        Cell.text(" " + figures.wording().say(conclusion.meaning()), style)
            .across(sheet.columns() - LABEL_COLUMNS));
    sheet.gap();
    sheet.endHeader();
    Basis basis = system.basis();
    fact("rules", Text.of("common.with-detail", basis.title(), basis.clauses()));
    Text method = Text.of("xlsx.method-and-table", conclusion.method(), conclusion.fittings());
    fact(
        "method",
        basis.edition().isEmpty() ? method : Text.of("xlsx.with-edition", method, basis.edition()));
    Integer source = system.source();
    if (source != null) {
      fact("source", place(source));
    }
    SupplyResult supply = system.supply();
    fact("supply", supply == null ? Text.of("xlsx.none-given") : supply.description());
  }

  private void writeCalculation(Need need, SectionTable table) {
    Service service = Service.of(system, need, pipework);
    Text governing = place(need.governingOutlet());
    fact(
        service.term("governing"),
        service == Service.CLOSED_CIRCUIT
            ? governing
            : Text.of("xlsx.with-open", governing, need.openOutlets().size()));
    int row = sheet.end();
    double factor = system.basis().ageing();
    sheet.append(label(Text.of("xlsx.ageing")), Cell.number(factor, Style.INPUT, 2));
    Formula ageing = Formula.atom("$C$" + (row + 1), factor);
    sheet.gap();
    int summary = sheet.reserve(HeadSummary.ROWS);
    sheet.line(figures.say("sections"), Style.HEADING);
    Formula pipeLoss = table.write(sheet, ageing);
    sheet.line(figures.wording().say(system.basis().law().formula()), Style.NOTE);
    sheet.line(figures.say("how-to-edit"), Style.NOTE);
    new HeadSummary(sheet, summary, system, need, service, figures).write(pipeLoss);
  }

  private void writeChecks() {
    if (system.checks().isEmpty()) {
      return;
    }
    heading("checks");
    int detail = sheet.columns() - 10;
    sheet.append(
        figures.header("rule").across(3), figures.header("result").across(2),
        figures.header("grounds").across(detail), figures.header("clause").across(5));
    for (RuleCheck check : system.checks()) {
      sheet.append(
          figures.text(check.title(), Style.CELL).across(3),
          figures.text(check.status().label(), Style.of(check.status())).across(2),
          figures.text(check.detail(), Style.CELL).across(detail),
          figures.text(check.clause(), Style.CELL).across(5));
    }
  }

  private void writeRemedy() {
    Remedy remedy = system.remedy();
    if (remedy != null) {
      heading("remedy");
      sheet.line(figures.wording().say(remedy.summary()), Style.NOTE);
      remedy.steps().forEach(step -> bullet(step.description()));
    }
  }

  private void writeList(String name, List<Text> items) {
    if (!items.isEmpty()) {
      heading(name);
      items.forEach(this::bullet);
    }
  }

  private void bullet(Text text) {
    sheet.line(figures.say("bullet", text), Style.NOTE);
  }

  /** A heading stays on one page with the start of what it heads. */
  private void heading(String name) {
    if (!sheet.breakUnlessRoomFor(6)) {
      sheet.gap();
    }
    sheet.line(figures.say(name), Style.HEADING);
  }

  private void fact(String name, Text value) {
    fact(Text.of("xlsx." + name), value);
  }

  private void fact(Text name, Text value) {
    sheet.append(
        label(name), figures.text(value, Style.CELL).across(sheet.columns() - LABEL_COLUMNS));
  }

  private Cell label(Text name) {
    return figures.text(name, Style.LABEL).across(LABEL_COLUMNS);
  }

  private Text place(int part) {
    Identity identity = pipework.part(part).identity();
    List<String> detail =
        identity.storey().isEmpty()
            ? List.of(identity.globalId())
            : List.of(identity.storey(), identity.globalId());
    return Text.of("common.with-detail", identity.label(), detail);
  }
}
