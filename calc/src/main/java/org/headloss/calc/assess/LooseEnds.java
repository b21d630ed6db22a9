package org.headloss.calc.assess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.flow.Outcome;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.Port;
import org.headloss.calc.rules.RuleSet.Family;
import org.headloss.calc.rules.Supply;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.trace.Circuit;
import org.headloss.calc.trace.Walk;

/**
 * Fire pipework that ends in the open may have lost its outlet in the export, or go on in another
 * file. That matters only where the supply could not serve an outlet there.
 */
final class LooseEnds {
  /** An end this near an outlet, or this little above the highest, is an uncapped stub, m. */
  private static final double STUB = 2;

  /** Narrower pipes lead to gauges and vents, m. */
  private static final double LEAST_BORE = 0.024;

  private record Loose(int part, Vec3 position, double bore) {}

  private final Job job;
  private final Tracing tracing;
  private final Circuit circuit;
  private final Outcome outcome;
  private final List<Part> outlets;

  private LooseEnds(Job job, Tracing tracing, Outcome outcome) {
    this.job = job;
    this.tracing = tracing;
    this.circuit = tracing.circuit();
    this.outcome = outcome;
    this.outlets = job.plan().outlets().stream().map(job::part).toList();
  }

  /** Notes the ends that a supply with {@code margin} to spare could not serve. */
  static void check(Job job, Tracing tracing, Outcome outcome, double margin) {
    LooseEnds check = new LooseEnds(job, tracing, outcome);
    List<Loose> ends = check.ends();
    if (!ends.isEmpty()) {
      Set<Integer> unserved = new TreeSet<>(check.tooHigh(ends, margin));
      unserved.addAll(check.tooFar(ends));
      job.note(Fault.PIPE_MAY_CONTINUE, Severity.ERROR, List.copyOf(unserved));
    }
  }

  /** The open ends under pressure that are as large as an outlet's pipe. */
  private List<Loose> ends() {
    double smallest =
        outlets.stream()
            .mapToDouble(part -> part.size().map(size -> size.value().bore()).orElse(0.0))
            .min()
            .orElseThrow();
    List<Loose> ends = new ArrayList<>();
    for (int index : job.plan().members()) {
      Part part = job.part(index);
      for (int port = 0; port < ports(part); port++) {
        Port end = part.ports().get(port);
        if (job.pipework().isOpen(index, port)
            && bore(end) >= smallest
            && !Walk.isClosed(part)
            && !Double.isNaN(outcome.pressures().applyAsDouble(circuit.node(index, port)))
            && index != outcome.source()) {
          ends.add(new Loose(index, end.position(), bore(end)));
        }
      }
    }
    return ends;
  }

  private List<Integer> tooHigh(List<Loose> ends, double margin) {
    double governing = circuit.position(outcome.route().get(outcome.route().size() - 1).to()).z();
    double highest = outlets.stream().mapToDouble(part -> part.centre().z()).max().orElseThrow();
    double limit = Math.max(highest + STUB, governing + margin);
    return ends.stream().filter(end -> end.position.z() > limit).map(Loose::part).toList();
  }

  /** Solves again with an outlet at each end, and as many open at once as before. */
  private List<Integer> tooFar(List<Loose> ends) {

    if (!job.isComplete() || job.is(Family.AREA) || job.given().has(SystemKeys.OUTLETS)) {
      return List.of();
    }
    BitSet valved = behindValves();
    Set<Integer> tried =
        ends.stream()
            .filter(end -> end.bore >= LEAST_BORE && !valved.get(end.part) && !isStub(end))
            .map(Loose::part)
            .collect(Collectors.toCollection(TreeSet::new));
    if (tried.isEmpty()) {
      return List.of();
    }
    Job trial = job.withOutlets(List.copyOf(tried), tracing.demand().orElseThrow().count());
    OpenTracing again = new OpenTracing(trial, circuit);
    SupplyRules rules = new SupplyRules(trial, again.demand());
    Supply supply = job.supply().orElseThrow();
    Optional<Outcome> solved = again.solve(circuit);
    return solved.stream()
        .flatMap(found -> found.duties().stream())
        .filter(duty -> rules.spare(supply, duty) < 0 && tried.contains(duty.draw().part()))
        .map(duty -> duty.draw().part())
        .toList();
  }

  private boolean isStub(Loose end) {
    return outlets.stream().anyMatch(outlet -> outlet.centre().distance(end.position) < STUB);
  }

  /** The dead legs with a valve in them, which are for tests, drains or air. */
  private BitSet behindValves() {
    BitSet live = new BitSet();
    tracing.live().stream().forEach(leg -> live.set(circuit.leg(leg).part()));
    List<Integer> queue = new ArrayList<>(job.plan().members());
    queue.removeIf(part -> live.get(part) || !job.part(part).kind().isValve());
    BitSet valved = new BitSet();
    for (int next = 0; next < queue.size(); next++) {
      int part = queue.get(next);
      for (Joint joint : job.pipework().jointsOf(part)) {
        int other = joint.other(part);
        if (!live.get(other) && !valved.get(other)) {
          valved.set(other);
          queue.add(other);
        }
      }
    }
    return valved;
  }

  private static double bore(Port port) {
    var size = port.size();
    return size == null ? 0 : size.value().bore();
  }

  /** How many of a part's ports a pipe should go on from. A valve at an end is for tests or air. */
  private static int ports(Part part) {
    return switch (part.kind()) {
      case PIPE -> Math.min(2, part.ports().size());
      case ELBOW, TEE, CROSS, REDUCER, COUPLING -> part.ports().size();
      default -> 0;
    };
  }
}
