package org.headloss.calc.trace;

import java.util.Optional;
import org.headloss.calc.friction.LossModel;

/**
 * The choices that decide what a part counts as.
 *
 * @param welded how the criteria say that fittings are joined; empty when they do not
 * @param pascalsPerMetre turns a stated pressure loss into head
 * @param hydrantValve whether a hydrant's own valve is counted
 * @param closedCircuit whether water passes through tanks and emitters on its way back
 */
public record Counting(
    LossModel losses,
    Optional<Boolean> welded,
    double pascalsPerMetre,
    boolean hydrantValve,
    boolean closedCircuit) {

  /** Whether a flow detector is the notice's flat allowance, with no length of its own. */
  public boolean flatDetectorLoss() {
    return losses.law().id().equals("jp-notice");
  }
}
