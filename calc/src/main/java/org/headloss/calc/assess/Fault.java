package org.headloss.calc.assess;

import org.headloss.calc.finding.FindingCode;

/** What can stand in the way of an answer, or qualify it. */
enum Fault implements FindingCode {
  OUTLET_UNREACHABLE,
  NO_CIRCULATION,
  INPUT_MISSING,
  PATH_WITHOUT_SIZE,
  PATH_WITHOUT_LENGTH,
  PATH_WITHOUT_LOSS,
  SETTING_UNKNOWN,
  CHECK_VALVE_REVERSED,
  PIPE_MAY_CONTINUE,
  NOT_CONVERGED,
  VALVE_TYPE_ASSUMED,
  NO_FLOW_DETECTOR,
  FLEXIBLE_AS_SMOOTH,
  BOOSTER_WITHOUT_CURVE,
  BOOSTER_BEYOND_CURVE,
  BOOSTER_BYPASSED,
  EQUIPMENT_BYPASSED,
  MARGIN_UNPROVEN,
  NOT_BY_THE_NOTICE,
  SUPPLY_SHARED,
  FEWER_OUTLETS_THAN_LAW,
  DROP_TOO_SMALL;

  @Override
  public String area() {
    return "assess";
  }
}
