package org.headloss.report.bcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.text.Text;

/**
 * Gives each topic a GUID that says which fault it is, and nothing of how the fault stands today.
 * An issue tracker then updates the topic on the next import, where it would otherwise add a twin.
 */
final class TopicIds {
  private final String project;
  private final Set<String> taken = new HashSet<>();

  /** For a project, named by something that outlasts a new export. */
  TopicIds(String project) {
    this.project = project;
  }

  String project() {
    return guid(project);
  }

  static String viewpoint(String topic) {
    return guid(topic + "\nviewpoint");
  }

  /** The GUID of a finding of a system, or of the whole model where the system is empty. */
  String next(Finding finding, String system) {
    StringBuilder key = new StringBuilder(String.join("\n", project, system, finding.code()));
    boolean counts = false;
    for (Object arg : finding.message().args()) {
      counts |= arg instanceof Integer || arg instanceof Long;
      if (arg instanceof Text reason && !reason.key().startsWith("common.")) {
        key.append('\n').append(reason.key());
      }
    }
    // A finding that counts like faults stays the same topic while they are mended one by one. One
    // that does not, such as a gap, is told from the others of its kind by its parts.
    if ((system.isEmpty() && !counts) || taken.contains(key.toString())) {
      key.append(finding.elements().stream().sorted().toList());
    }
    while (!taken.add(key.toString())) {
      key.append('+');
    }
    return guid(key.toString());
  }

  private static String guid(String key) {
    return UUID.nameUUIDFromBytes(("headloss\n" + key).getBytes(UTF_8)).toString();
  }
}
