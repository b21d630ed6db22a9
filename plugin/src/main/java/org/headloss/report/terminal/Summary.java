package org.headloss.report.terminal;

import static org.headloss.calc.units.Dimension.HEAD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.result.Assessment;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.RuleCheck;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.report.CheckedModel;
import org.headloss.report.Conclusion;

/** A check in a screen or two: each system, the findings that matter, and what to do next. */
public final class Summary {
  private static final int SYSTEMS_IN_FULL = 4;
  private static final int SYSTEMS_LISTED = 15;
  private static final int FINDINGS_SHOWN = 6;

  private final Page page;

  public Summary(Wording wording, boolean colour) {
    this.page = new Page(wording, colour);
  }

  /**
   * The text, in lines.
   *
   * @param remarks further things to say about the outputs
   */
  public String of(CheckedModel model, List<Path> written, List<Text> remarks) {
    Assessment assessment = model.assessment();
    String title = String.join(", ", model.files().stream().map(CheckedModel.File::name).toList());
    page.heading(title, assessment.verdict());
    if (!model.engine().isEmpty()) {
      page.field(page.say("engine"), model.engine());
    }
    List<SystemResult> systems = new ArrayList<>(assessment.systems());
    if (systems.size() > SYSTEMS_IN_FULL) {
      systems.sort(
          Comparator.comparing(SystemResult::verdict).thenComparing(s -> -s.members().size()));
      overview(systems);
    }
    for (SystemResult system : systems.subList(0, Math.min(SYSTEMS_IN_FULL, systems.size()))) {
      new SystemSummary(page, model.pipework(), system).write();
    }
    findings(assessment.findings());
    if (!written.isEmpty()) {
      page.heading(page.say("written"));
      written.forEach(path -> page.line(path.toString()));
      remarks.forEach(remark -> page.line(page.wording().say(remark)));
    }
    page.heading(page.say("verdict"), assessment.verdict());
    List<Text> unchecked =
        assessment.systems().stream()
            .flatMap(system -> new Conclusion(system).unchecked().stream())
            .map(RuleCheck::title)
            .distinct()
            .toList();
    if (assessment.verdict() == Verdict.PASS && !unchecked.isEmpty()) {
      page.field(
          page.say("not-checked"),
          Page.Style.DOUBTFUL,
          page.wording().say("common.plain", unchecked));
      page.field(page.say("next"), page.say("next-unchecked"));
    } else {
      page.field(page.say("next"), next(assessment));
    }
    return page.toString();
  }

  private void overview(List<SystemResult> systems) {
    Wording wording = page.wording();
    List<List<String>> rows = new ArrayList<>();
    for (SystemResult system : systems.subList(0, Math.min(SYSTEMS_LISTED, systems.size()))) {
      Need need = system.verdict() == Verdict.INCOMPLETE ? null : system.need();
      rows.add(
          List.of(
              system.name(),
              wording.say(system.verdict().label()),
              String.valueOf(system.members().size()),
              need == null
                  ? "-"
                  : wording.number(HEAD.of(need.requiredHead() + new Conclusion(system).drop()))));
    }
    page.gap();
    page.table(
        List.of(
            page.words("system"),
            page.words("verdict"),
            page.counts("parts"),
            page.figures("required", HEAD)),
        rows);
    page.rest("more-systems", systems.size(), rows.size());
  }

  private void findings(List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    page.heading(page.say("findings"));
    List<Finding> grave = findings.stream().filter(f -> f.severity() != Severity.INFO).toList();
    page.findings(grave, FINDINGS_SHOWN, "more-findings");
    page.rest("more-notes", findings.size(), grave.size());
  }

  private String next(Assessment assessment) {
    if (assessment.systems().isEmpty()) {
      return page.say("no-system");
    }
    return page.say("next." + assessment.verdict().name());
  }
}
