package org.headloss.report.draft;

import static org.headloss.report.draft.YamlLines.quoted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.text.Wording;
import org.headloss.report.CheckedModel;
import org.headloss.report.terminal.Digest;

/**
 * Drafts criteria from a check that had none. The draft states only what the model shows; each
 * figure that the engineer must give is a blank that {@code check} refuses.
 */
public final class CriteriaDraft {
  private static final int QUESTIONS_SHOWN = 30;
  private static final int OF_ONE_CODE = 4;
  private static final int ELEMENTS_SHOWN = 6;

  private final CheckedModel model;
  private final Wording wording;
  private final YamlLines yaml;
  private final Map<String, Part> byGlobalId = new HashMap<>();

  private CriteriaDraft(CheckedModel model, Wording wording) {
    this.model = model;
    this.wording = wording;
    this.yaml = new YamlLines(wording);
    model.pipework().parts().forEach(part -> byGlobalId.put(part.globalId(), part));
  }

  public static String of(CheckedModel model, Wording wording) {
    return new CriteriaDraft(model, wording).write();
  }

  private String write() {
    yaml.comment(
        0, yaml.say("title", model.files().stream().map(CheckedModel.File::name).toList()));
    yaml.comment(0, yaml.say("how"));
    yaml.line("format: 1");
    yaml.line("");
    List<SystemResult> systems = model.assessment().systems();
    yaml.line("systems:");
    if (systems.isEmpty()) {
      yaml.comment(2, yaml.say("no-system"));
      yaml.line("  # - select: \"*\"");
      yaml.line("  #   rules: ___");
      yaml.line("  #   outlets: {select: [___], flow: ___, pressure: ___}");
      yaml.line("");
    }
    SystemNames names = new SystemNames(model.pipework());
    for (SystemResult system : systems) {
      new SystemDraft(yaml, wording, model.pipework(), system).write(names);
      yaml.line("");
    }
    yaml.line("overrides:");
    questions();
    yaml.comment(2, yaml.say("overrides"));
    yaml.line("  # - {select: ___, closed: true}");
    yaml.line("  # - {select: ___, ignore: true}");
    yaml.line("  # - {select: ___, join: ___}");
    return yaml.toString();
  }

  private void questions() {
    List<Finding> open =
        model.assessment().findings().stream()
            .filter(f -> f.severity() != Severity.INFO && !SystemDraft.asks(f))
            .toList();
    List<Finding> shown = Digest.of(open, QUESTIONS_SHOWN, OF_ONE_CODE);
    for (Finding finding : shown) {
      yaml.question(2, finding);
      List<String> ids = finding.elements();
      if (finding.code().equals("gap") && ids.size() == 2) {
        yaml.line("  # - {select: " + quoted(ids.get(0)) + ", join: " + quoted(ids.get(1)) + "}");
      } else {
        elements(ids);
      }
      yaml.line("");
    }
    if (open.size() > shown.size()) {
      yaml.comment(2, yaml.say("more-questions", open.size() - shown.size()));
    }
  }

  private void elements(List<String> globalIds) {
    for (String globalId : globalIds.subList(0, Math.min(ELEMENTS_SHOWN, globalIds.size()))) {
      Part part = byGlobalId.get(globalId);
      if (part != null) {
        yaml.line(
            "  # - {select: " + quoted(globalId) + ", " + lack(part) + "}",
            SystemDraft.describe(part, wording));
      }
    }
    if (globalIds.size() > ELEMENTS_SHOWN) {
      yaml.comment(2, yaml.say("more-parts", globalIds.size() - ELEMENTS_SHOWN));
    }
  }

  /** The key that the part most plainly lacks, as a blank. */
  private static String lack(Part part) {
    if (part.kind() == PartKind.UNKNOWN || part.kind() == PartKind.VALVE) {
      return "kind: ___";
    }
    return part.kind() == PartKind.PIPE && part.size().isEmpty() ? "size: ___" : "___";
  }
}
