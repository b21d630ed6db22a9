package org.headloss.calc.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.headloss.calc.catalog.PipeCatalog;
import org.headloss.calc.data.Table;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.plan.Plan;
import org.headloss.calc.plan.Planner;
import org.headloss.calc.result.Assessment;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.rules.Supply;
import org.headloss.calc.settings.Settings;

/** Judges a model's pipework. */
public final class Assessor {
  private Assessor() {}

  /**
   * Checks every system that the criteria select.
   *
   * @param systems the entries of the criteria; with none, the outlets suggest the rules
   * @param equivalentLengths the user's own tables of fittings
   * @throws org.headloss.calc.text.InputException when the criteria contradict themselves
   */
  public static Assessment assess(
      Pipework pipework, List<Settings> systems, PipeCatalog pipes, List<Table> equivalentLengths) {
    // A faulty supply is the criteria's error, whether or not its entry selects anything.
    systems.forEach(entry -> Supply.of(entry, 1));
    Planner.Agenda agenda = Planner.plan(pipework, systems);
    Set<Finding> findings = new LinkedHashSet<>(agenda.findings());
    boolean complete = findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    Verdict verdict = complete ? Verdict.PASS : Verdict.INCOMPLETE;
    List<SystemResult> results = new ArrayList<>();
    for (Plan plan : agenda.plans()) {
      SystemResult result =
          new SystemCheck(new Job(pipework, plan, equivalentLengths), pipes).run();
      results.add(result);
      findings.addAll(result.findings());
      verdict = verdict.graver(result.verdict());
    }
    findings.addAll(pipework.findings());
    return new Assessment(
        verdict,
        results,
        findings.stream().sorted(Comparator.comparing(Finding::severity)).toList());
  }
}
