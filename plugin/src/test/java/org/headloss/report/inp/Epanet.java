package org.headloss.report.inp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.headloss.testmodels.support.Outside;

/** What the real EPANET makes of the .inp files in a folder; metres and L/min. */
final class Epanet {
  private final Map<String, Double> values = new HashMap<>();

  Epanet(Path folder) {
    Outside.script(Outside.python("wntr"), "epanet.py", folder)
        .lines()
        .forEach(
            line -> {
              int last = line.lastIndexOf('\t');
              values.put(line.substring(0, last), Double.valueOf(line.substring(last + 1)));
            });
  }

  double get(String file, String kind, String id) {
    String key = String.join("\t", file, kind, id);
    return Objects.requireNonNull(values.get(key), key);
  }
}
