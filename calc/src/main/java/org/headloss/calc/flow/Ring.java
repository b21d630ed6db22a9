package org.headloss.calc.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.trace.Circuit;
import org.headloss.calc.trace.FlowHints;
import org.headloss.calc.trace.Leg;
import org.headloss.calc.trace.Step;
import org.headloss.calc.trace.Tree;
import org.headloss.calc.trace.Walk;

/** The shortest ways from one pump of a closed circuit out to its emitters and back. */
final class Ring {
  private final Circuit circuit;
  private final int pump;
  private final int discharge;
  private final int suction;
  private final Set<Integer> emitters;
  private final Way way;
  private final Tree out;
  private final Tree back;

  /** The ways that are tried, in order. */
  enum Way {
    /** With the model's flow directions, and clear of other pumps and emitters. */
    DIRECTED(true, true),
    UNDIRECTED(false, true),
    /** Through pumps and emitters in series as well. */
    DIRECTED_SERIES(true, false),
    ANY(false, false);

    final boolean directed;
    final boolean alone;

    Way(boolean directed, boolean alone) {
      this.directed = directed;
      this.alone = alone;
    }
  }

  Ring(Circuit circuit, int pumpLeg, Set<Integer> emitters, Way way) {
    this.circuit = circuit;
    this.emitters = emitters;
    this.way = way;
    Leg leg = circuit.leg(pumpLeg);
    pump = leg.part();
    suction = FlowHints.entry(circuit, pumpLeg).orElse(leg.from());
    discharge = circuit.across(pumpLeg, suction);
    out = new Tree(circuit, List.of(discharge), this::allows);
    back =
        new Tree(
            circuit, List.of(suction), (each, from) -> allows(each, circuit.across(each, from)));
  }

  int discharge() {
    return discharge;
  }

  int suction() {
    return suction;
  }

  /** Whether water may enter a leg at a node. */
  boolean allows(int leg, int from) {
    int part = circuit.leg(leg).part();
    boolean through = FlowHints.isThrough(circuit, leg);
    boolean active = circuit.kindOf(leg) == PartKind.PUMP || emitters.contains(part);
    if (Walk.isClosed(circuit.partOf(leg))
        || (through && (part == pump || (way.alone && active)))) {
      return false;
    }
    return !(way.directed || FlowHints.isOneWay(circuit, leg))
        || FlowHints.entry(circuit, leg).orElse(from) == from;
  }

  /** The whole way round through one of an emitter's legs, if there is one. */
  Optional<List<Step>> through(List<Integer> legs) {
    List<Step> best = null;
    for (int leg : legs) {
      Step forward = new Step(leg, circuit.leg(leg).from(), circuit.leg(leg).to());
      for (Step step : List.of(forward, forward.reversed())) {
        if (out.reaches(step.from()) && back.reaches(step.to())) {
          List<Step> route = new ArrayList<>(out.route(step.from()));
          route.add(step);
          List<Step> home = new ArrayList<>(back.route(step.to()));
          Collections.reverse(home);
          home.forEach(each -> route.add(each.reversed()));
          boolean once = route.stream().map(Step::leg).distinct().count() == route.size();
          if (once && (best == null || route.size() < best.size())) {
            best = route;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
