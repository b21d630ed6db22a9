package org.headloss.calc.assess;

import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.result.Basis;
import org.headloss.calc.rules.RuleSet.Family;
import org.headloss.calc.text.Text;

/** States how a system was counted, for its sheet. */
final class Conventions {
  private Conventions() {}

  static Basis basis(Job job) {
    boolean notice = job.losses().fittings().id().equals("jp-notice");
    List<String> keys =
        new ArrayList<>(List.of("network", job.plan().closedCircuit() ? "closed" : "source"));
    keys.add(job.losses().fittings().centreToCentre() ? "centre-to-centre" : "lengths");
    keys.addAll(List.of("tees", notice ? "elbows-notice" : "elbows"));
    if (job.is(Family.HYDRANT) || job.is(Family.STANDPIPE)) {
      keys.add("hydrant-valve");
    }
    if (job.losses().law().id().equals("jp-notice")) {
      keys.add("detector");
    }
    if (!job.plan().closedCircuit()) {
      keys.add("worst-case");
    }
    if (job.rules().isJapanese()) {
      keys.add("megapascal");
    }
    return new Basis(
        job.rules().id(),
        job.rules().title(),
        job.rules().clauses(),
        job.losses().law(),
        job.losses().fittings().id(),
        notice || job.losses().law().id().equals("jp-notice") ? job.losses().edition() : "",
        job.losses().ageing(),
        job.pascalsPerMetre(),
        keys.stream().map(key -> Text.of("assess.convention." + key)).toList());
  }
}
