package org.headloss.report.html;

import static org.headloss.calc.units.Dimension.FLOW;
import static org.headloss.calc.units.Dimension.HEAD;
import static org.headloss.calc.units.Dimension.PRESSURE;
import static org.headloss.report.html.Printed.round;
import static org.headloss.report.html.Printed.show;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.result.Need;
import org.headloss.calc.result.SupplyResult;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Wording;
import org.headloss.report.html.drawing.BalanceBars;
import org.headloss.report.html.drawing.BalanceBars.Bar;
import org.headloss.report.html.drawing.BalanceBars.Share;

/**
 * Need against supply: the heads that make up the total, which add up as they are printed. An
 * elevated tank is shown as the law puts it, the drop needed against the drop that there is.
 */
final class HeadSummary {
  /** A head in the sum; its style colours its key and its share of the bar. */
  record Line(String style, String label, String figure) {}

  final List<Line> lines = new ArrayList<>();
  final String flow;
  final String flowNote;
  final String requiredLabel;
  final String required;
  final String pressure;
  final String rounding;
  final String roundedUp;
  final String availableLabel;
  final String available;
  final String supply;
  final String margin;
  final boolean isShort;
  final String bars;

  private final Wording wording;
  private final List<Share> needs = new ArrayList<>();
  private final List<Share> gifts = new ArrayList<>();
  private BigDecimal sum = BigDecimal.ZERO;

  HeadSummary(SystemResult system, Need need, Service service, Wording wording) {
    this.wording = wording;
    SupplyResult given = system.supply();
    boolean byGravity = given != null && given.kind().equals("tank") && need.staticHead() < 0;
    double drop = byGravity ? -need.staticHead() : 0;
    if (given != null) {
      gifts.add(new Share("given", given.availableHead() + drop));
    }
    addHeads(need, service, byGravity);
    double head = need.requiredHead() + drop;
    BigDecimal total = round(HEAD.of(head), wording, 2);
    flow = wording.number(FLOW.of(need.flow()));
    flowNote =
        service == Service.CLOSED_CIRCUIT ? wording.say("html.closed-circuit") : flowNote(need);
    requiredLabel = wording.say(byGravity ? "html.required-drop" : "html.required-head");
    required = show(total);
    pressure =
        head < 0
            ? wording.say("html.gravity-suffices")
            : wording.quantity(PRESSURE.of(head * system.basis().pascalsPerMetre()));
    rounding = Printed.unlessZero(total.subtract(sum));
    roundedUp = head > 0 ? show(total.setScale(0, RoundingMode.CEILING)) : "";
    availableLabel = wording.say(byGravity ? "html.available-drop" : "html.available-head");
    supply = given == null ? wording.say("html.no-supply") : wording.say(given.description());
    isShort = given != null && given.margin() < 0;
    BigDecimal offered =
        round(HEAD.of(given == null ? 0 : given.availableHead() + drop), wording, 2);
    available = given == null ? "" : show(offered);
    // What is not known could use up any margin; a shortfall can only grow.
    boolean hasMargin = given != null && (isShort || system.verdict() != Verdict.INCOMPLETE);
    margin = hasMargin ? margin(offered.subtract(total)) : "";
    bars = bars(given == null ? "html.drop" : "html.supply");
  }

  private void addHeads(Need need, Service service, boolean byGravity) {
    add("friction", "html.pipe-loss", need.frictionHead() - need.detectorHead());
    addUnlessZero("detector", "html.detector-loss", need.detectorHead());
    addUnlessZero("hose", "html.hose-loss", need.hoseHead());
    if (!byGravity && (service != Service.CLOSED_CIRCUIT || need.staticHead() != 0)) {
      add("rise", service.key("static-head"), need.staticHead());
    }
    addUnlessZero("outlet", service.key("outlet-head"), need.outletHead());
  }

  private void addUnlessZero(String style, String key, double head) {
    if (head != 0) {
      add(style, key, head);
    }
  }

  private void add(String style, String key, double head) {
    BigDecimal figure = round(HEAD.of(head), wording, 2);
    sum = sum.add(figure);
    lines.add(new Line(style, wording.say(key), show(figure)));
    (head < 0 ? gifts : needs).add(new Share(style, Math.abs(head)));
  }

  /** A shortfall too small to print is still not shown as none. */
  private String margin(BigDecimal difference) {
    return isShort && difference.signum() == 0 ? "−0.00" : Printed.signed(difference);
  }

  private String flowNote(Need need) {
    int open = need.openOutlets().size();
    return need.hoseAllowance() > 0
        ? wording.say("html.open-with-allowance", open, FLOW.of(need.hoseAllowance()))
        : wording.say("html.open-count", open);
  }

  private String bars(String giver) {
    List<Bar> both = new ArrayList<>(List.of(new Bar(wording.say("html.need"), needs)));
    gifts.removeIf(share -> share.head() <= 0);
    if (!gifts.isEmpty()) {
      both.add(new Bar(wording.say(giver), gifts));
    }
    return BalanceBars.draw(wording.say("html.balance"), both);
  }
}
