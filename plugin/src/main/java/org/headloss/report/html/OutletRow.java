package org.headloss.report.html;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;

import java.util.Collections;
import java.util.List;
import org.headloss.calc.network.Identity;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.OutletResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.text.Wording;
import org.headloss.report.Conclusion;
import org.jspecify.annotations.Nullable;

/**
 * A line of the table of outlets.
 *
 * @param state {@code governing}, {@code open}, {@code unreached} or empty
 * @param figures flow, friction, static head, required head and the head that remains
 */
record OutletRow(
    int part,
    int rank,
    String name,
    String storey,
    String state,
    String status,
    List<String> figures) {
  private static final String NONE = "–";

  static OutletRow of(SystemResult system, int index, Pipework pipework, Wording wording) {
    OutletResult outlet = system.outlets().get(index);
    Identity identity = pipework.part(outlet.part()).identity();
    String state = state(outlet, system.need());
    return new OutletRow(
        outlet.part(),
        index + 1,
        identity.label(),
        identity.storey(),
        state,
        state.isEmpty() ? "" : wording.say("html.outlet-" + state),
        figures(outlet.duty(), new Conclusion(system), wording));
  }

  private static String state(OutletResult outlet, @Nullable Need need) {
    if (need != null && need.governingOutlet() == outlet.part()) {
      return "governing";
    }
    return outlet.duty() == null ? "unreached" : outlet.open() ? "open" : "";
  }

  private static List<String> figures(
      OutletResult.@Nullable Duty duty, Conclusion conclusion, Wording wording) {
    if (duty == null) {
      return Collections.nCopies(5, NONE);
    }
    Double remaining = conclusion.remainingHead(duty);
    return List.of(
        wording.number(FLOW.of(duty.flow())),
        head(duty.frictionHead(), wording),
        head(duty.staticHead(), wording),
        head(duty.requiredHead(), wording),
        remaining == null ? NONE : head(remaining, wording));
  }

  private static String head(double head, Wording wording) {
    return Double.isFinite(head) ? Printed.show(Printed.round(HEAD.of(head), wording, 2)) : NONE;
  }
}
