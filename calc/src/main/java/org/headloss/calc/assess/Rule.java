package org.headloss.calc.assess;

import java.util.Locale;
import org.headloss.calc.finding.FindingCode;

/**
 * The rules that a system is judged by. A broken one is also a finding, {@code rule-} and its id.
 */
enum Rule implements FindingCode {
  HEAD,
  FLOW,
  OUTLET,
  HIGHEST_PRESSURE,
  WATER_VOLUME,
  RISER,
  PUMP_CURVE,
  PIPE_RATING,
  PIPE_GRADE,
  VELOCITY,
  VACUUM;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String code() {
    return "rule-" + id();
  }

  @Override
  public String area() {
    return "rules";
  }
}
