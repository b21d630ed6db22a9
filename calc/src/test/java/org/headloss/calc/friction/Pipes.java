package org.headloss.calc.friction;

import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;

import java.util.List;
import org.headloss.calc.catalog.Material;
import org.headloss.calc.catalog.PipeCatalog;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.settings.Settings;

/** The words of these tests. */
final class Pipes {
  private Pipes() {}

  static PipeSize size(String pipe, int nominalMm) {
    return PipeCatalog.standard().find(pipe, nominalMm).orElseThrow();
  }

  static PipeSize bore(Material material, int nominalMm, double boreMm) {
    return new PipeSize("", material, nominalMm, "", boreMm / 1000, boreMm / 1000);
  }

  static double litresPerMinute(double flow) {
    return flow * LITRE_PER_MINUTE;
  }

  static LossModel method(String method) {
    return method(method, Settings.NONE);
  }

  static LossModel method(String method, Settings system) {
    return LossModel.of(method, LossModel.defaultFittings(method), system, List.of());
  }

  static FittingLoss threaded(LossModel model, Fitting fitting, PipeSize size) {
    return model.fittings().find(fitting, size, false).orElseThrow();
  }

  static FittingLoss welded(LossModel model, Fitting fitting, PipeSize size) {
    return model.fittings().find(fitting, size, true).orElseThrow();
  }
}
