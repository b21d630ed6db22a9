package org.headloss.report.html;

import java.util.Locale;
import org.headloss.calc.network.Part;
import org.headloss.calc.result.SystemResult;

/** What a system is for, where that changes the trade's words for its heads. */
enum Service {
  FIRE,
  WATER,
  CLOSED_CIRCUIT;

  static Service of(SystemResult system, Part governing) {
    if (!system.basis().rules().equals("pumped-water")) {
      return FIRE;
    }
    // A circuit is governed by a radiator or the like, and gives no network for export.
    return system.hydraulics() == null && !governing.kind().isOutlet() ? CLOSED_CIRCUIT : WATER;
  }

  /** The key of this service's word for a term. */
  String key(String term) {
    return "html." + term + "-" + name().toLowerCase(Locale.ROOT);
  }
}
