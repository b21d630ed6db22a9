package org.headloss.report.draft;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.headloss.report.draft.YamlLines.quoted;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Dimension;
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

  private final Set<List<String>> asked = new HashSet<>();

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
      yaml.line("  #   source: ___");
      yaml.line("  #   outlets: {select: [___], flow: ___, pressure: ___}");
      yaml.line("");
    }
    SystemNames names = new SystemNames(model.pipework());
    Map<List<Object>, Long> sharing =
        systems.stream().collect(groupingBy(CriteriaDraft::network, counting()));
    for (SystemResult system : systems) {
      new SystemDraft(yaml, wording, model.pipework(), system)
          .write(names, sharing.getOrDefault(network(system), 1L) > 1);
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

  /** Equal for the systems that one entry would select together. */
  private static List<Object> network(SystemResult system) {
    return List.of(system.members().get(0), system.basis().rules());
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
        elements(finding.code(), ids);
      }
      yaml.line("");
    }
    if (open.size() > shown.size()) {
      yaml.comment(2, yaml.say("more-questions", open.size() - shown.size()));
    }
  }

  /** A line for each part that an override can answer for, and that has no such line yet. */
  private void elements(String code, List<String> globalIds) {
    List<Part> parts =
        globalIds.stream()
            .filter(byGlobalId::containsKey)
            .map(byGlobalId::get)
            .filter(
                part ->
                    !blank(code, part).isEmpty()
                        && asked.add(List.of(part.globalId(), blank(code, part))))
            .toList();
    for (Part part : parts.subList(0, Math.min(ELEMENTS_SHOWN, parts.size()))) {
      yaml.line(
          "  # - {select: " + quoted(part.globalId()) + ", " + blank(code, part) + "}",
          SystemDraft.describe(part, wording));
    }
    if (parts.size() > ELEMENTS_SHOWN) {
      yaml.comment(2, yaml.say("more-parts", parts.size() - ELEMENTS_SHOWN));
    }
  }

  /** The key that answers a finding for one of its parts; empty if none does. */
  private String blank(String code, Part part) {
    boolean vague = part.kind() == PartKind.UNKNOWN || part.kind() == PartKind.VALVE;
    return switch (code) {
      case "path-without-loss" -> vague ? "kind: ___" : "loss: ___ " + wording.unit(Dimension.HEAD);
      case "unknown-kind", "kind-assumed", "valve-type-assumed", "possible-outlet" -> "kind: ___";
      case "no-size", "path-without-size", "size-unmatched", "size-assumed", "size-contradiction" ->
          "size: ___";
      case "no-length", "path-without-length", "length-contradiction" ->
          "length: ___ " + wording.unit(Dimension.LENGTH);
      case "valve-over-pipe" -> part.kind() == PartKind.PIPE ? "" : "ignore: ___";
      case "joined-by-touch",
          "implied-elbow",
          "implied-tee",
          "open-end",
          "more-gaps",
          "pipe-assumed" ->
          "";
      default -> "___";
    };
  }
}
