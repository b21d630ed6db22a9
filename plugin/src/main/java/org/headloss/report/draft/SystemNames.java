package org.headloss.report.draft;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.settings.Selector;

/** Finds a name from the model that selects one network and no other. */
final class SystemNames {
  private static final int LONGEST = 100;

  private final Pipework pipework;
  private final Map<String, Integer> inModel = new HashMap<>();

  SystemNames(Pipework pipework) {
    this.pipework = pipework;
    for (int part = 0; part < pipework.parts().size(); part++) {
      for (String name : pipework.part(part).identity().systems()) {
        inModel.merge(name, 1, Integer::sum);
      }
    }
  }

  /**
   * The commonest such name; best, one that the outlets carry, as a network may serve two systems.
   */
  Optional<String> selecting(SystemResult system) {
    Map<String, Integer> here = new TreeMap<>();
    for (int part : system.members()) {
      pipework.part(part).identity().systems().forEach(name -> here.merge(name, 1, Integer::sum));
    }
    Set<String> ofOutlets = new HashSet<>();
    system.outlets().forEach(o -> ofOutlets.addAll(pipework.part(o.part()).identity().systems()));
    return here.entrySet().stream()
        .filter(entry -> isPlain(entry.getKey()) && entry.getValue() == matches(entry.getKey()))
        .max(
            Comparator.comparing((Map.Entry<String, Integer> e) -> ofOutlets.contains(e.getKey()))
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey);
  }

  private int matches(String name) {
    Selector selector = new Selector(List.of(name));
    return inModel.entrySet().stream()
        .filter(entry -> selector.matches("", List.of(entry.getKey())))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static boolean isPlain(String name) {
    return !name.isBlank()
        && name.length() <= LONGEST
        && name.chars().noneMatch(c -> Character.isISOControl(c) || c == '*' || c == '?');
  }
}
