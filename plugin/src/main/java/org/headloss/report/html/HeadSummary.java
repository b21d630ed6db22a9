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
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.UnitSystem;
import org.headloss.report.Conclusion;
import org.headloss.report.Service;
import org.headloss.report.html.drawing.BalanceBars;
import org.headloss.report.html.drawing.BalanceBars.Bar;
import org.headloss.report.html.drawing.BalanceBars.Share;

/**
 * Need against supply: the heads that make up the total, which add up as they are printed. An
 * elevated tank is shown as the law puts it, the drop needed against the drop that there is.
 */
final class HeadSummary {
  /** A head in the sum; its style colours its key and its share of the bar. */
  record Line(String style, String label, String figure, String psi) {}

  final List<Line> lines = new ArrayList<>();
  final String flow;
  final String flowNote;
  final String requiredLabel;
  final String required;
  final String pressure;
  final String requiredPsi;
  final String rounding;
  final String roundedUp;
  final String availableLabel;
  final String available;
  final String supply;
  final String margin;
  final String marginNote;
  final boolean isShort;
  final String bars;

  private final Wording wording;
  private final double pascalsPerMetre;
  private final List<Share> needs = new ArrayList<>();
  private final List<Share> gifts = new ArrayList<>();
  private BigDecimal sum = BigDecimal.ZERO;

  HeadSummary(SystemResult system, Need need, Service service, Wording wording) {
    this.wording = wording;
    this.pascalsPerMetre = system.basis().pascalsPerMetre();
    SupplyResult given = system.supply();
    double drop = new Conclusion(system).drop();
    boolean byGravity = drop > 0;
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
    requiredPsi = psi(head);
    pressure = head < 0 ? wording.say("html.gravity-suffices") : asPressure(head);
    rounding = Printed.unlessZero(total.subtract(sum));
    // A whole metre is the custom for fire pumps, and far too coarse for a circulator.
    roundedUp =
        head > 0 && service == Service.FIRE ? show(total.setScale(0, RoundingMode.CEILING)) : "";
    availableLabel = wording.say(byGravity ? "html.available-drop" : "html.available-head");
    supply = given == null ? wording.say("html.no-supply") : wording.say(given.description());
    isShort = given != null && given.margin() < 0;
    BigDecimal offered =
        round(HEAD.of(given == null ? 0 : given.availableHead() + drop), wording, 2);
    available = given == null ? "" : show(offered);
    // What is not known could use up any margin; a shortfall can only grow.
    boolean hasMargin = given != null && (isShort || system.verdict() != Verdict.INCOMPLETE);
    margin = hasMargin ? margin(offered.subtract(total)) : "";
    marginNote =
        given == null || !hasMargin
            ? ""
            : isShort ? wording.say("html.shortfall") : asPressure(given.margin());
    bars = bars(given == null ? "html.drop" : "html.supply");
  }

  private void addHeads(Need need, Service service, boolean byGravity) {
    add("friction", Text.of("html.pipe-loss"), need.frictionHead() - need.detectorHead());
    addUnlessZero("detector", Text.of("html.detector-loss"), need.detectorHead());
    addUnlessZero("hose", Text.of("html.hose-loss"), need.hoseHead());
    if (!byGravity && (service != Service.CLOSED_CIRCUIT || need.staticHead() != 0)) {
      add("rise", service.term("static-head"), need.staticHead());
    }
    addUnlessZero("outlet", service.term("outlet-head"), need.outletHead());
  }

  private void addUnlessZero(String style, Text label, double head) {
    if (head != 0) {
      add(style, label, head);
    }
  }

  private void add(String style, Text label, double head) {
    BigDecimal figure = round(HEAD.of(head), wording, 2);
    sum = sum.add(figure);
    lines.add(new Line(style, wording.say(label), show(figure), psi(head)));
    (head < 0 ? gifts : needs).add(new Share(style, Math.abs(head)));
  }

  private String asPressure(double head) {
    return show(round(PRESSURE.of(head * pascalsPerMetre), wording)) + " " + wording.unit(PRESSURE);
  }

  /** Those who work in US units think in psi; in SI, a head is read as a pressure at sight. */
  private String psi(double head) {
    return wording.units() == UnitSystem.US ? asPressure(head) : "";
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
