package org.headloss.report.ifc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.OutletResult;
import org.headloss.calc.result.PartResult;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.jspecify.annotations.Nullable;

/**
 * Which system speaks for each part, since an object can have only one set of a name: the one with
 * the gravest verdict, and among those the one whose figures govern.
 */
final class Standings {
  /** An outlet in one system. */
  record Outlet(SystemResult system, OutletResult result) {}

  private final @Nullable SystemResult[] systems;
  private final Map<Integer, Outlet> outlets = new HashMap<>();
  private final Map<Integer, SystemResult> sources = new HashMap<>();

  Standings(int parts, List<SystemResult> results) {
    systems = new SystemResult[parts];
    for (SystemResult system : results) {
      for (int part : system.members()) {
        SystemResult other = systems[part];
        systems[part] = other == null ? system : forPart(part, other, system);
      }
      for (OutletResult outlet : system.outlets()) {
        outlets.merge(
            outlet.part(),
            new Outlet(system, outlet),
            (a, b) -> outranks(b.system(), a.system()) ? b : a);
      }
      if (system.source() != null) {
        sources.merge(system.source(), system, Standings::graver);
      }
    }
  }

  @Nullable SystemResult system(int part) {
    return systems[part];
  }

  @Nullable Outlet outlet(int part) {
    return outlets.get(part);
  }

  @Nullable SystemResult suppliedBy(int part) {
    return sources.get(part);
  }

  static SystemResult graver(SystemResult first, SystemResult second) {
    return outranks(second, first) ? second : first;
  }

  /** By verdict, then by the lesser margin, then by the greater need. */
  private static boolean outranks(SystemResult a, SystemResult b) {
    if (a.verdict() != b.verdict()) {
      return a.verdict().graver(b.verdict()) == a.verdict();
    }
    SupplyResult supplyA = a.supply();
    SupplyResult supplyB = b.supply();
    if (supplyA != null && supplyB != null) {
      return supplyA.margin() < supplyB.margin();
    }
    Need needA = a.need();
    Need needB = b.need();
    return needA != null && (needB == null || needA.requiredHead() > needB.requiredHead());
  }

  private static SystemResult forPart(int part, SystemResult first, SystemResult second) {
    int order = Integer.compare(role(first.parts().get(part)), role(second.parts().get(part)));
    if (order == 0 || first.verdict() != second.verdict()) {
      return graver(first, second);
    }
    return order > 0 ? first : second;
  }

  private static int role(@Nullable PartResult result) {
    return result == null ? 0 : result.onGoverningPath() ? 3 : result.flow() != 0 ? 2 : 1;
  }
}
