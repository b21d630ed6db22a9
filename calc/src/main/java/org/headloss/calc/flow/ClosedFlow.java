package org.headloss.calc.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headloss.calc.trace.Circuit;
import org.headloss.calc.trace.FlowHints;
import org.headloss.calc.trace.Step;
import org.headloss.calc.trace.Walk;

/**
 * A balanced closed circuit: each emitter gets its design flow, and the pump must drive the index
 * circuit, the way out and back that loses most. Bypasses carry nothing, which errs high.
 */
public final class ClosedFlow {
  private final int pump;
  private final double[] flows;
  private final Map<Draw, List<Step>> routes = new LinkedHashMap<>();
  private final Set<Integer> served = new HashSet<>();

  private ClosedFlow(Circuit circuit, int pump) {
    this.pump = pump;
    this.flows = new double[circuit.legs().size()];
  }

  /**
   * Routes each emitter's flow. Those that other pumps serve still load the pipes that they share.
   */
  public static ClosedFlow toEmitters(Circuit circuit, int pump, List<Draw> emitters) {
    ClosedFlow closed = new ClosedFlow(circuit, pump);
    Map<Integer, List<Integer>> legsOf = throughLegs(circuit);
    Set<Integer> parts = new HashSet<>(emitters.stream().map(Draw::part).toList());
    List<Integer> pumps = new ArrayList<>(List.of(pump));
    legsOf.keySet().stream()
        .filter(part -> part != pump && Walk.isMainPump(circuit.pipework().part(part)))
        .sorted()
        .forEach(pumps::add);
    // A primary pump reaches its emitters only through the secondary ones, and still has to serve
    // them.
    for (Ring.Way way : Ring.Way.values()) {
      if (closed.routes.isEmpty()) {
        closed.route(circuit, legsOf, pump, emitters, parts, way);
      }
    }
    for (Ring.Way way : Ring.Way.values()) {
      pumps.forEach(each -> closed.route(circuit, legsOf, each, emitters, parts, way));
    }
    return closed;
  }

  /**
   * For a circuit with no emitters, such as floor loops drawn as pipe, that passes a total flow.
   */
  public static ClosedFlow throughPipes(
      Circuit circuit, int pump, double total, boolean statedFlows) {
    ClosedFlow closed = new ClosedFlow(circuit, pump);
    for (int leg : throughLegs(circuit).getOrDefault(pump, List.of())) {
      PipeLoops loops =
          new PipeLoops(
              circuit, new Ring(circuit, leg, Set.of(), Ring.Way.ANY), total, statedFlows);
      if (closed.routes.isEmpty() && !loops.index().isEmpty()) {
        Arrays.setAll(closed.flows, loops::flow);
        closed.routes.put(
            new Draw(loops.heaviestPart(), loops.leastFlow(), 0, 0, 0), loops.index());
      }
    }
    return closed;
  }

  private void route(
      Circuit circuit,
      Map<Integer, List<Integer>> legsOf,
      int by,
      List<Draw> emitters,
      Set<Integer> parts,
      Ring.Way way) {
    for (int pumpLeg : legsOf.getOrDefault(by, List.of())) {
      Ring ring = new Ring(circuit, pumpLeg, parts, way);
      for (Draw draw : emitters) {
        Optional<List<Step>> route =
            served.contains(draw.part())
                ? Optional.empty()
                : ring.through(legsOf.getOrDefault(draw.part(), List.of()));
        if (route.isPresent()) {
          served.add(draw.part());
          for (Step step : route.get()) {
            flows[step.leg()] +=
                step.from() == circuit.leg(step.leg()).from() ? draw.flow() : -draw.flow();
          }
          if (by == pump) {
            routes.put(draw, route.get());
          }
        }
      }
    }
  }

  /** Whether some pump has a way to an emitter and back. */
  public boolean serves(int emitter) {
    return served.contains(emitter);
  }

  /** The legs that this pump's water passes. */
  public BitSet live() {
    BitSet live = new BitSet();
    routes.values().forEach(route -> route.forEach(step -> live.set(step.leg())));
    for (int leg = 0; served.isEmpty() && leg < flows.length; leg++) {
      live.set(leg, flows[leg] != 0);
    }
    return live;
  }

  /**
   * The index circuit in a circuit with these legs, at any sizes; empty when no water gets round.
   */
  public Optional<Outcome> solve(Circuit circuit) {
    if (routes.isEmpty()) {
      return Optional.empty();
    }
    double total = Math.abs(flows[routes.values().iterator().next().get(0).leg()]);
    List<Outcome.Duty> duties = new ArrayList<>();
    Outcome.Duty index = null;
    List<Step> indexRoute = List.of();
    for (Map.Entry<Draw, List<Step>> each : routes.entrySet()) {
      double loss =
          each.getValue().stream()
              .mapToDouble(step -> circuit.loss(step.leg(), flows[step.leg()]))
              .sum();
      Outcome.Duty duty =
          new Outcome.Duty(each.getKey(), each.getKey().flow(), total, 0, 0, 0, loss);
      duties.add(duty);
      if (index == null || loss > index.requiredHead() + 1e-9) {
        index = duty;
        indexRoute = each.getValue();
      }
    }
    if (index == null) {
      return Optional.empty();
    }
    double[] left = headLeft(circuit, indexRoute, index.requiredHead());
    return Optional.of(
        new Outcome(
            circuit,
            pump,
            leg -> flows[leg],
            node -> left[node],
            indexRoute,
            Map.of(),
            index,
            routes.keySet().stream().map(Draw::part).toList(),
            duties,
            false,
            true,
            null));
  }

  /** The pump's head that is left along the index circuit; the fill pressure is not known. */
  private double[] headLeft(Circuit circuit, List<Step> route, double head) {
    double[] left = new double[circuit.nodeCount()];
    Arrays.fill(left, Double.NaN);
    left[route.get(0).from()] = head;
    for (Step step : route) {
      left[step.to()] = left[step.from()] - circuit.loss(step.leg(), flows[step.leg()]);
    }
    return left;
  }

  private static Map<Integer, List<Integer>> throughLegs(Circuit circuit) {
    Map<Integer, List<Integer>> legsOf = new HashMap<>();
    for (int leg = 0; leg < circuit.legs().size(); leg++) {
      if (FlowHints.isThrough(circuit, leg)) {
        legsOf.computeIfAbsent(circuit.leg(leg).part(), part -> new ArrayList<>()).add(leg);
      }
    }
    return legsOf;
  }
}
