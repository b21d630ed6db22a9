package org.headloss.calc.assess;

import static org.headloss.calc.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.flow.Rig;
import org.headloss.calc.friction.FittingLoss;
import org.headloss.calc.network.Figure;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.OverrideKeys;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Trait;
import org.headloss.calc.plan.Gap;
import org.headloss.calc.result.Section;
import org.headloss.calc.rules.RuleSet.Family;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.text.Text;
import org.headloss.calc.trace.Circuit;
import org.headloss.calc.trace.Feed;
import org.headloss.calc.trace.FlowHints;
import org.headloss.calc.trace.Leg;
import org.headloss.calc.trace.Walk;

/** Goes over every part that can carry water, for what is unknown and what was guessed. */
final class Audit {
  private final Job job;
  private final Circuit circuit;
  private final BitSet live;
  private final List<Integer> flowing;

  private Audit(Job job, Tracing tracing) {
    this.job = job;
    this.circuit = tracing.circuit();
    this.live = tracing.live();
    this.flowing = partsOf(leg -> true);
  }

  static void run(Job job, Tracing tracing) {
    Audit audit = new Audit(job, tracing);
    audit.unknowns();
    audit.valves(tracing.rigs());
    audit.guesses();
    audit.tables();
    if (tracing instanceof OpenTracing open) {
      open.feeds().forEach(audit::checkValves);
      audit.controls(open.rigs());
    }
  }

  /** Notes the outlets that get no water, with the likeliest reason. */
  static void unreachable(Job job, List<Integer> within) {
    List<Integer> outlets = new ArrayList<>(within);
    outlets.addAll(job.plan().cutOff());
    if (outlets.isEmpty()) {
      return;
    }
    Finding plain =
        job.pipework()
            .finding(Fault.OUTLET_UNREACHABLE, Severity.ERROR, outlets, reason(job, within));
    Optional<Gap> gap =
        Gap.between(job.pipework(), job.plan().members(), piecesOf(job, job.plan().cutOff()));
    if (gap.isEmpty()) {
      job.note(plain);
      return;
    }
    Part near = job.part(gap.get().partA());
    Part far = job.part(gap.get().partB());
    Set<String> elements = new LinkedHashSet<>(plain.elements());
    elements.addAll(List.of(near.globalId(), far.globalId()));
    Text where =
        Text.of(
            "assess.reason.gap",
            LENGTH.of(gap.get().width()),
            near.identity().label(),
            far.identity().label());
    job.note(
        Finding.of(
            Fault.OUTLET_UNREACHABLE,
            Severity.ERROR,
            List.copyOf(elements),
            gap.get().position(),
            outlets.size(),
            job.part(outlets.get(0)).identity().label(),
            where));
  }

  private void unknowns() {
    job.note(
        Fault.PATH_WITHOUT_SIZE,
        Severity.ERROR,
        partsOf(leg -> circuit.leg(leg).lack() == Leg.Lack.SIZE));
    job.note(
        Fault.PATH_WITHOUT_LENGTH,
        Severity.ERROR,
        partsOf(leg -> circuit.leg(leg).lack() == Leg.Lack.LENGTH));
    job.note(
        Fault.PATH_WITHOUT_LOSS,
        Severity.ERROR,
        partsOf(leg -> circuit.leg(leg).lack() == Leg.Lack.LOSS));
    List<Finding> errors =
        job.pipework().findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .toList();
    Set<String> ids =
        errors.isEmpty() ? Set.of() : new HashSet<>(job.pipework().globalIds(flowing));
    for (Finding error : errors) {
      if (error.elements().isEmpty() || !Collections.disjoint(ids, error.elements())) {
        job.note(error);
      }
    }
  }

  private void valves(List<Rig> rigs) {
    List<Integer> undetected =
        job.is(Family.SPRINKLER) && circuit.counting().flatDetectorLoss()
            ? rigs.stream()
                .flatMap(rig -> rig.taps().stream())
                .filter(tap -> tap.detector() == 0)
                .map(tap -> tap.draw().part())
                .distinct()
                .toList()
            : List.of();
    job.note(Fault.NO_FLOW_DETECTOR, Severity.WARNING, undetected);
    // Such a valve could be the flow detector, whose 5 m is more than a globe valve would count.
    job.note(
        Fault.VALVE_TYPE_ASSUMED,
        undetected.isEmpty() ? Severity.WARNING : Severity.ERROR,
        flowing(part -> part.kind() == PartKind.VALVE && !hasStatedLoss(part)));
  }

  private void guesses() {
    if (job.rules().isJapanese()
        && !(job.losses().law().id().equals("jp-notice")
            && job.losses().fittings().id().equals("jp-notice"))) {
      job.note(
          Fault.NOT_BY_THE_NOTICE,
          Severity.WARNING,
          List.of(job.plan().intakes().get(0).part()),
          job.losses().law().id(),
          job.losses().fittings().id());
    }
    job.note(
        Fault.FLEXIBLE_AS_SMOOTH,
        Severity.WARNING,
        flowing(part -> part.is(Trait.FLEXIBLE) && !hasStatedLoss(part)));
    count(
        "elbow-angle", part -> part.kind() == PartKind.ELBOW && part.figure(Figure.TURN).isEmpty());
    count(
        "size",
        part ->
            part.size().filter(size -> size.origin().kind() == Origin.Kind.ASSUMPTION).isPresent());
    count("inlet", part -> part.kind() == PartKind.INLET && !hasStatedLoss(part));
    if (!circuit.counting().flatDetectorLoss()) {
      count("alarm-as-check", part -> part.kind() == PartKind.ALARM_VALVE && !hasStatedLoss(part));
    }
    if (!job.given().has(SystemKeys.JOINTS) && job.losses().fittings().id().equals("jp-notice")) {
      job.assume("threaded");
    }
  }

  private void tables() {
    Set<PipeSize> sizes = new LinkedHashSet<>();
    Set<Section.Item> doubtful = new LinkedHashSet<>();
    for (int index = live.nextSetBit(0); index >= 0; index = live.nextSetBit(index + 1)) {
      Leg leg = circuit.leg(index);
      PipeSize size = leg.size();
      if (size != null) {
        sizes.add(size);
        for (Section.Item item : leg.fittings()) {
          FittingLoss.Status status = item.each().status();
          if (status != FittingLoss.Status.PRINTED
              && status != FittingLoss.Status.STATED
              && doubtful.add(item)) {
            job.assume("cell", item.label(), size.designation(), item.each().source());
          }
        }
      }
    }
    job.losses().assumptions(sizes).forEach(job::assume);
  }

  private void checkValves(Feed feed) {
    List<Integer> valves =
        feed.reversedValves().stream()
            .filter(
                leg ->
                    circuit.kindOf(leg) == PartKind.CHECK_VALVE
                        && FlowHints.entry(circuit, leg).isPresent())
            .map(leg -> circuit.leg(leg).part())
            .toList();
    if (!valves.isEmpty()) {
      job.note(
          Fault.CHECK_VALVE_REVERSED,
          FlowHints.areReliable(circuit, feed) ? Severity.ERROR : Severity.WARNING,
          valves);
    }
  }

  private void controls(List<Rig> rigs) {
    job.note(
        Fault.SETTING_UNKNOWN,
        Severity.ERROR,
        flowing(
            part ->
                part.kind() == PartKind.PRESSURE_REDUCING_VALVE
                    && Rig.setting(part, job.pascalsPerMetre()).isEmpty()));
    List<Integer> boosters =
        flowing(part -> part.kind() == PartKind.PUMP && !part.overrides().has(OverrideKeys.CURVE))
            .stream()
            .filter(pump -> !rigs.isEmpty() && rigs.stream().allMatch(rig -> rig.isBooster(pump)))
            .toList();
    job.note(
        Fault.BOOSTER_WITHOUT_CURVE,
        job.supply().isPresent() ? Severity.ERROR : Severity.WARNING,
        boosters);
  }

  private void count(String assumption, Predicate<Part> test) {
    int count = flowing(test).size();
    if (count > 0) {
      job.assume(assumption, count);
    }
  }

  private List<Integer> flowing(Predicate<Part> test) {
    return flowing.stream().filter(part -> test.test(job.part(part))).toList();
  }

  private List<Integer> partsOf(IntPredicate test) {
    BitSet parts = new BitSet();
    live.stream().filter(test).forEach(leg -> parts.set(circuit.leg(leg).part()));
    return parts.stream().boxed().toList();
  }

  private static Text reason(Job job, List<Integer> within) {
    Optional<Part> closed =
        job.plan().members().stream().map(job::part).filter(Walk::isClosed).findFirst();
    if (within.isEmpty() || closed.isEmpty()) {
      return Text.of(within.isEmpty() ? "assess.reason.apart" : "assess.reason.no-way");
    }
    return Text.of("assess.reason.closed", closed.get().identity().label());
  }

  private static List<Integer> piecesOf(Job job, List<Integer> parts) {
    Set<Integer> wanted = new HashSet<>(parts);
    return parts.isEmpty()
        ? parts
        : job.pipework().networks().stream()
            .filter(piece -> !Collections.disjoint(wanted, piece))
            .flatMap(List::stream)
            .toList();
  }

  private static boolean hasStatedLoss(Part part) {
    return part.overrides().has(OverrideKeys.LOSS)
        || part.overrides().has(OverrideKeys.EQUIVALENT_LENGTH)
        || part.overrides().has(OverrideKeys.LOSS_COEFFICIENT);
  }
}
