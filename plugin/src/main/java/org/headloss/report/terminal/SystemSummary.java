package org.headloss.report.terminal;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.headloss.calc.units.Dimension.LENGTH;
import static org.headloss.calc.units.Dimension.PRESSURE;
import static org.headloss.calc.units.Dimension.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Identity;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.Basis;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.OutletResult;
import org.headloss.calc.result.Remedy;
import org.headloss.calc.result.RuleCheck;
import org.headloss.calc.result.Section;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Dimension;
import org.headloss.report.terminal.Page.Column;
import org.headloss.report.terminal.Page.Style;

/** One system's share of the {@link Summary}. */
record SystemSummary(Page page, Pipework pipework, SystemResult system) {
  private static final int SECTIONS_SHOWN = 16;
  private static final int FEW_OUTLETS = 12;
  private static final int STEPS_SHOWN = 6;
  private static final int ASSUMPTIONS_SHOWN = 6;

  void write() {
    page.heading(system.name(), system.verdict());
    Basis basis = system.basis();
    String method = (basis.law().id() + " " + basis.edition()).strip();
    page.field(page.say("rules"), page.say("rules-value", basis.title(), basis.rules(), method));
    Need need = system.need();
    if (need != null) {
      needAgainstSupply(need);
    }
    Integer source = system.source();
    if (source != null) {
      page.field(page.say("source"), describe(source));
    }
    if (need != null) {
      page.field(page.say("governing"), describe(need.governingOutlet()));
      page.field("", page.say("open", need.openOutlets().size(), system.outlets().size()));
    }
    checks();
    remedy();
    if (need != null) {
      sections(need);
      outlets();
    }
    assumptions();
  }

  private void needAgainstSupply(Need need) {
    boolean partial = system.verdict() == Verdict.INCOMPLETE;
    double head = need.requiredHead();
    page.field(
        page.say(partial ? "so-far" : "required"),
        partial ? Style.DOUBTFUL : Style.BOLD,
        page.say(
            partial ? "so-far-value" : "required-value",
            HEAD.of(head),
            PRESSURE.of(head * system.basis().pascalsPerMetre()),
            FLOW.of(need.flow())));
    page.field(
        "",
        page.say(
            need.hoseHead() == 0 ? "heads" : "heads-with-hose",
            number(HEAD, need.frictionHead()),
            need.staticHead() < 0 ? "-" : "+",
            number(HEAD, Math.abs(need.staticHead())),
            HEAD.of(need.outletHead()),
            number(HEAD, need.hoseHead())));
    SupplyResult supply = system.supply();
    if (supply == null) {
      page.field(page.say("supply"), page.say("supply-none"));
    } else if (partial) {
      page.field(page.say("supply"), page.wording().say(supply.description()));
    } else {
      page.field(
          page.say("supply"),
          Style.BOLD,
          page.say(
              supply.margin() < 0 ? "supply-short" : "supply-spare",
              supply.description(),
              HEAD.of(supply.availableHead()),
              HEAD.of(Math.abs(supply.margin()))));
    }
  }

  private String describe(int index) {
    Part part = pipework.part(index);
    Identity identity = part.identity();
    List<Object> details = new ArrayList<>(List.of(part.kind().label()));
    if (!identity.storey().isEmpty()) {
      details.add(Cells.shorten(identity.storey(), 30));
    }
    details.add(identity.globalId());
    return page.wording().say("common.with-detail", Cells.shorten(identity.label(), 60), details);
  }

  private void checks() {
    for (RuleCheck check : checks(RuleCheck.Status.FAILED)) {
      page.field(
          page.say("failed"),
          Style.BAD,
          page.say("check", check.title(), check.detail(), check.clause()));
    }
    titles("passed", Style.GOOD, checks(RuleCheck.Status.PASSED));
    titles("not-checked", Style.DOUBTFUL, checks(RuleCheck.Status.NOT_CHECKED));
  }

  private List<RuleCheck> checks(RuleCheck.Status status) {
    return system.checks().stream().filter(check -> check.status() == status).toList();
  }

  private void titles(String label, Style style, List<RuleCheck> checks) {
    List<Text> titles = checks.stream().map(RuleCheck::title).toList();
    page.field(page.say(label), style, page.wording().say("common.plain", titles));
  }

  private void remedy() {
    Remedy remedy = system.remedy();
    if (remedy == null) {
      return;
    }
    page.field(page.say("remedy"), Style.BOLD, page.wording().say(remedy.summary()));
    List<Remedy.Step> steps = remedy.steps();
    for (int i = 0; i < Math.min(STEPS_SHOWN, steps.size()); i++) {
      page.field("", (i + 1) + ". " + page.wording().say(steps.get(i).description()));
    }
    page.rest("more-steps", steps.size(), STEPS_SHOWN);
  }

  private void sections(Need need) {
    List<Section> sections = need.sections();
    boolean coefficients = sections.stream().anyMatch(section -> section.coefficient() != 0);
    boolean lumps = sections.stream().anyMatch(section -> !section.lumps().isEmpty());
    List<Column> columns = new ArrayList<>(List.of(page.words("section"), page.words("size")));
    columns.add(page.figures("flow", FLOW));
    columns.add(page.figures("velocity", VELOCITY));
    columns.add(page.figures("pipe", LENGTH));
    columns.add(page.figures("fittings", LENGTH));
    if (coefficients) {
      columns.add(page.counts("zeta"));
    }
    if (lumps) {
      columns.add(page.figures("stated", HEAD));
    }
    columns.add(page.figures("loss", HEAD));
    List<List<String>> rows = new ArrayList<>();
    int shown = sections.size() > SECTIONS_SHOWN ? SECTIONS_SHOWN - 1 : sections.size();
    for (Section section : sections.subList(0, shown)) {
      rows.add(row(section, coefficients, lumps));
    }
    if (shown < sections.size()) {
      List<Section> rest = sections.subList(shown, sections.size());
      double loss = rest.stream().mapToDouble(Section::headLoss).sum();
      rows.add(lossRow(columns, page.say("more-sections", rest.size()), loss));
    }
    if (need.detectorHead() != 0) {
      rows.add(lossRow(columns, page.say("detector"), need.detectorHead()));
    }
    rows.add(lossRow(columns, page.say("total"), need.frictionHead()));
    page.gap();
    page.table(columns, rows);
  }

  private List<String> row(Section section, boolean coefficients, boolean lumps) {
    List<String> row = new ArrayList<>();
    row.add(section.label());
    row.add((section.size().pipe() + " " + section.size().designation()).strip());
    row.add(number(FLOW, section.flow()));
    row.add(number(VELOCITY, section.velocity()));
    row.add(number(LENGTH, section.straightLength()));
    row.add(number(LENGTH, section.equivalentLength()));
    if (coefficients) {
      row.add(Wording.fixed(section.coefficient(), 2));
    }
    if (lumps) {
      row.add(number(HEAD, section.lumpHead()));
    }
    row.add(number(HEAD, section.headLoss()));
    return row;
  }

  private List<String> lossRow(List<Column> columns, String label, double loss) {
    List<String> row = new ArrayList<>(List.of(label));
    while (row.size() < columns.size() - 1) {
      row.add("");
    }
    row.add(number(HEAD, loss));
    return row;
  }

  private void outlets() {
    if (system.outlets().size() > FEW_OUTLETS) {
      return;
    }
    boolean supplied = system.supply() != null;
    List<Column> columns = new ArrayList<>(List.of(page.words("outlet"), page.words("storey")));
    columns.add(page.figures("flow", FLOW));
    columns.add(page.figures("loss", HEAD));
    columns.add(page.figures("needs", HEAD));
    if (supplied) {
      columns.add(page.figures("remaining", PRESSURE));
    }
    List<List<String>> rows = new ArrayList<>();
    for (OutletResult outlet : system.outlets()) {
      rows.add(row(outlet));
    }
    page.gap();
    page.table(columns, rows);
  }

  private List<String> row(OutletResult outlet) {
    Identity identity = pipework.part(outlet.part()).identity();
    String storey = Cells.shorten(identity.storey(), 16);
    OutletResult.Duty duty = outlet.duty();
    if (duty == null) {
      return List.of(identity.label(), storey, page.say("unreached"), "-", "-", "-");
    }
    Double remaining = duty.remainingHead();
    return List.of(
        identity.label(),
        storey,
        number(FLOW, duty.flow()),
        number(HEAD, duty.frictionHead()),
        number(HEAD, duty.requiredHead()),
        remaining == null ? "-" : number(PRESSURE, remaining * system.basis().pascalsPerMetre()));
  }

  private void assumptions() {
    List<Text> assumptions = system.assumptions();
    if (!assumptions.isEmpty()) {
      page.gap();
    }
    for (Text text : assumptions.subList(0, Math.min(ASSUMPTIONS_SHOWN, assumptions.size()))) {
      page.field(page.say("assumed"), Style.FAINT, page.wording().say(text));
    }
    page.rest("more-assumptions", assumptions.size(), ASSUMPTIONS_SHOWN);
  }

  private String number(Dimension dimension, double si) {
    return page.wording().number(dimension.of(si));
  }
}
