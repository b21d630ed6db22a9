package org.headloss.report.inp;

import static org.headloss.calc.units.Si.LITRE_PER_MINUTE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headloss.calc.result.Hydraulics.Graph;
import org.headloss.calc.result.Hydraulics.Node;
import org.headloss.calc.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real EPANET, run on our export, against our own answer. */
class EpanetTest {
  private static final int NETWORKS = Integer.getInteger("headloss.networks", 200);

  @TempDir Path folder;

  @Test
  void agreesOnRandomLoopsAndGridsByEveryMethod() throws IOException {
    List<Graph> graphs = IntStream.range(0, NETWORKS).mapToObj(RandomSystem::of).toList();
    for (int seed = 0; seed < NETWORKS; seed++) {
      write(graphs.get(seed), "seed " + seed, seed + ".inp");
    }
    Epanet epanet = new Epanet(folder);

    double pressures = 0;
    double flows = 0;
    List<String> apart = new ArrayList<>();
    for (int seed = 0; seed < NETWORKS; seed++) {
      double pressure = pressureError(graphs.get(seed), epanet, seed + ".inp");
      double flow = flowError(graphs.get(seed), epanet, seed + ".inp");
      if (!(pressure < 0.01 && flow < 0.01)) {
        apart.add("seed " + seed + ": pressures " + pressure + ", flows " + flow);
      }
      pressures = Math.max(pressures, pressure);
      flows = Math.max(flows, flow);
    }
    System.out.printf(
        "EPANET: pressures within %.4f %%, flows %.4f %%%n", 100 * pressures, 100 * flows);
    assertEquals(List.of(), apart);
  }

  private static double pressureError(Graph graph, Epanet epanet, String file) {
    double error = 0;
    for (int i = 0; i < graph.nodes().size(); i++) {
      Node node = graph.nodes().get(i);
      double ours = node.head() - node.position().z();
      error = Math.max(error, Math.abs(epanet.get(file, "pressure", "J" + i) / ours - 1));
    }
    return error;
  }

  /** Relative to each link's own flow, or to 10 L/min where that is less. */
  private static double flowError(Graph graph, Epanet epanet, String file) {
    double error = 0;
    for (int i = 0; i < graph.links().size(); i++) {
      double ours = graph.links().get(i).flow() / LITRE_PER_MINUTE;
      double difference = Math.abs(epanet.get(file, "flow", "P" + i) - ours);
      error = Math.max(error, difference / Math.max(Math.abs(ours), 10));
    }
    return error;
  }

  @Test
  void hostileNamesStayText() throws IOException {
    String name = "x\r\n[JUNCTIONS]\nJ0 1 99999\u001a\" ;=cmd|'\\ </script>" + "配管".repeat(900);
    Graph plain = RandomSystem.of(1);
    List<Node> nodes =
        plain.nodes().stream()
            .map(n -> new Node(name, n.position(), n.demand(), n.emitter(), n.head()))
            .toList();
    Graph named = new Graph(plain.law(), plain.ageing(), plain.source(), nodes, plain.links());
    write(named, name, "named.inp");

    List<String> lines = Files.readAllLines(folder.resolve("named.inp"));
    assertEquals(1, lines.stream().filter(line -> line.startsWith("[JUNCTIONS]")).count());
    assertTrue(pressureError(named, new Epanet(folder), "named.inp") < 0.001);
  }

  private void write(Graph graph, String name, String fileName) throws IOException {
    InpFile file = new InpFile();
    file.title(Wording.ENGLISH.say("inp.model", name));
    new Translation(graph, Wording.ENGLISH, file).run();
    try (OutputStream out = Files.newOutputStream(folder.resolve(fileName))) {
      file.write(out);
    }
  }
}
