package org.headloss.report.html;

import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.SystemResult;

/**
 * The head that gravity gives beyond the need. The results' pressures leave it out, which would
 * draw a sound pipe from a roof tank as if it were under vacuum.
 */
final class Surplus {
  private Surplus() {}

  /** 0 where there is none, or where it does not simply add to every pressure. */
  static double of(SystemResult system, Pipework pipework) {
    Need need = system.need();
    if (need == null || need.requiredHead() >= 0) {
      return 0;
    }
    boolean falls =
        system.members().stream()
            .map(member -> pipework.part(member).kind())
            .noneMatch(kind -> kind == PartKind.PUMP || kind == PartKind.PRESSURE_REDUCING_VALVE);
    return falls ? -need.requiredHead() : 0;
  }
}
