package org.headloss.report.terminal;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.headloss.calc.units.Dimension.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.network.Identity;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.Basis;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.Remedy;
import org.headloss.calc.result.RuleCheck;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Text;
import org.headloss.calc.units.Dimension;
import org.headloss.report.Conclusion;
import org.headloss.report.Service;
import org.headloss.report.terminal.Page.Style;

/** One system's share of the {@link Summary}. */
record SystemSummary(Page page, Pipework pipework, SystemResult system) {
  private static final int STEPS_SHOWN = 6;
  private static final int ASSUMPTIONS_SHOWN = 6;

  void write() {
    page.heading(system.name(), system.verdict());
    Basis basis = system.basis();
    String method = (basis.law().id() + " " + basis.edition()).strip();
    page.field(page.say("rules"), page.say("rules-value", basis.title(), basis.rules(), method));
    Need need = system.need();
    SupplyResult supply = system.supply();
    if (need != null && supply != null && byGravity()) {
      needAgainstDrop(need, supply);
    } else if (need != null) {
      needAgainstSupply(need);
    }
    Integer source = system.source();
    if (source != null) {
      page.field(page.say("source"), describe(source));
    }
    if (need != null) {
      page.field(page.say("governing"), describe(need.governingOutlet()));
      page.field(
          "",
          isCircuit(need)
              ? page.say("circuit", system.outlets().size())
              : page.say("open", need.openOutlets().size(), system.outlets().size()));
    }
    checks();
    remedy();
    if (need != null) {
      PathTables tables = new PathTables(page, pipework, system);
      tables.sections(need);
      tables.outlets(byGravity(), isCircuit(need));
    }
    assumptions();
  }

  private boolean byGravity() {
    Conclusion conclusion = new Conclusion(system);
    return conclusion.drop() > 0 && !conclusion.isPartial();
  }

  private boolean isCircuit(Need need) {
    return Service.of(system, need, pipework) == Service.CLOSED_CIRCUIT;
  }

  private void needAgainstDrop(Need need, SupplyResult supply) {
    double losses = need.requiredHead() - need.staticHead();
    page.field(
        page.say("required-drop"),
        Style.BOLD,
        page.say("required-drop-value", HEAD.of(losses), FLOW.of(need.flow())));
    page.field(
        "",
        page.say(
            need.hoseHead() == 0 ? "losses" : "losses-with-hose",
            number(HEAD, need.frictionHead()),
            HEAD.of(need.outletHead()),
            number(HEAD, need.hoseHead())));
    supply(supply, Text.of("terminal.drop", HEAD.of(supply.availableHead() - need.staticHead())));
  }

  private void supply(SupplyResult supply, Object gives) {
    page.field(
        page.say("supply"),
        Style.BOLD,
        page.say(
            supply.margin() < 0 ? "supply-short" : "supply-spare",
            supply.description(),
            gives,
            HEAD.of(Math.abs(supply.margin()))));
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
    if (!isCircuit(need) || need.frictionHead() != head) {
      page.field(
          "",
          page.say(
              need.hoseHead() == 0 ? "heads" : "heads-with-hose",
              number(HEAD, need.frictionHead()),
              need.staticHead() < 0 ? "-" : "+",
              number(HEAD, Math.abs(need.staticHead())),
              HEAD.of(need.outletHead()),
              number(HEAD, need.hoseHead())));
    }
    SupplyResult supply = system.supply();
    if (supply == null) {
      page.field(page.say("supply"), page.say("supply-none"));
    } else if (partial) {
      page.field(page.say("supply"), page.wording().say(supply.description()));
    } else {
      supply(supply, HEAD.of(supply.availableHead()));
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
