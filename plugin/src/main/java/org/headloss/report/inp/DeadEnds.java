package org.headloss.report.inp;

import org.headloss.calc.result.Hydraulics.Graph;
import org.headloss.calc.result.Hydraulics.Link;
import org.headloss.calc.result.Hydraulics.Node;

/** Finds the branches that lead to no open outlet. */
final class DeadEnds {
  private DeadEnds() {}

  /** Whether each node is in one. */
  static boolean[] of(Graph graph) {
    int count = graph.nodes().size();
    int[] degrees = new int[count];
    // With one link left, the exclusive or of a node's neighbours is that neighbour.
    int[] neighbours = new int[count];
    for (Link link : graph.links()) {
      degrees[link.from()]++;
      degrees[link.to()]++;
      neighbours[link.from()] ^= link.to();
      neighbours[link.to()] ^= link.from();
    }
    boolean[] dead = new boolean[count];
    for (int start = 0; start < count; start++) {
      for (int node = start; degrees[node] == 1 && !matters(graph, node); node = neighbours[node]) {
        dead[node] = true;
        degrees[node]--;
        degrees[neighbours[node]]--;
        neighbours[neighbours[node]] ^= node;
      }
    }
    return dead;
  }

  private static boolean matters(Graph graph, int index) {
    Node node = graph.nodes().get(index);
    return index == graph.source() || node.demand() > 0 || node.emitter() > 0;
  }
}
