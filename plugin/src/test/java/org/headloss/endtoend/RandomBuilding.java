package org.headloss.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.headloss.testmodels.Export;
import org.headloss.testmodels.Kind;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Point;
import org.headloss.testmodels.Run;

/**
 * A small fire system that a seed decides: hydrants or sprinklers on a few storeys, with offsets,
 * valves, sockets and changes of size. Its pump is ample, so that it passes while it is whole.
 */
final class RandomBuilding {
  private static final double STOREY_HEIGHT = 4;

  final ModelBuilder model;
  final Kind outlet;
  private final Random random;

  /** {@code -Dheadloss.seeds=500} searches further than CI has time for. */
  static LongStream seeds(int usual) {
    return LongStream.range(0, Integer.getInteger("headloss.seeds", usual));
  }

  RandomBuilding(long seed, boolean withRingMains) {
    // Neighbouring seeds would begin with nearly the same draws.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    outlet = seed % 2 == 0 ? Kind.HYDRANT : Kind.SPRINKLER;
    model = new ModelBuilder("Building " + seed).storey("B1", -STOREY_HEIGHT);
    if (random.nextBoolean()) {
      model.inJapanese();
    }
    Run riser = model.from(0, 0, -3.5, pick(80, 100)).system("Fire").footValve().named("source");
    riser.up(metres(1, 2)).east(1).pump().east(metres(1, 2)).checkValve().gateValve().east(2);
    riser.size(pick(65, 80, 100)).north(metres(1, 6));
    for (int storey = 0, storeys = pick(2, 3); storey < storeys; storey++) {
      model.storey((storey + 1) + "F", storey * STOREY_HEIGHT);
      riser.up(storey * STOREY_HEIGHT + metres(2, 3) - riser.position().z());
      floor(riser.branch(), withRingMains && random.nextBoolean());
    }
  }

  /** Any way of writing the model. */
  Export anyExport() {
    Export export =
        Export.DEFAULT
            .schema(pick(Export.Schema.values()))
            .unit(pick(Export.Unit.values()))
            .ports(pick(Export.Ports.values()))
            .attached(pick(Export.Attachment.values()))
            .rotated(random.nextDouble(360))
            .movedTo(random.nextDouble(-8e5, 8e5), random.nextDouble(6e6), random.nextDouble(900))
            .shuffled(random.nextLong());
    return random.nextBoolean() ? export : export.meshes(pick(8, 12, 16));
  }

  Path writeCriteria(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("criteria.yaml"),
        """
        systems:
          - rules: %s
            pipe: SGP
            joints: threaded
            supply: {pump: %s}
        """
            .formatted(
                outlet == Kind.HYDRANT ? "jp-indoor-hydrant-1" : "jp-sprinkler",
                outlet == Kind.HYDRANT
                    ? "{flow: 300 L/min, head: 68 m}"
                    : "{flow: 900 L/min, head: 95 m}"));
  }

  private void floor(Run main, boolean ring) {
    main.size(pick(50, 65)).gateValve();
    if (outlet == Kind.SPRINKLER) {
      main.alarmValve();
    }
    main.east(metres(2, 4));
    if (random.nextBoolean()) {
      double offset = metres(0.5, 1.5);
      main.by(offset, offset, 0).east(metres(1, 2));
    }
    Point start = main.position();
    for (int lines = pick(1, 2); lines > 0; lines--) {
      line(main.east(metres(2, 5)).branch());
    }
    if (ring) {
      main.east(1).south(metres(2, 4)).west(main.position().x() - start.x()).to(start);
    }
  }

  private void line(Run line) {
    boolean hydrant = outlet == Kind.HYDRANT;
    for (int left = hydrant ? 1 : pick(1, 2, 3); left > 0; left--) {
      line.size(hydrant ? pick(40, 50) : left > 1 ? 32 : pick(25, 32)).north(metres(1, 2));
      if (random.nextBoolean()) {
        line.inline(Kind.COUPLING).north(metres(0.2, 2));
      }
      line.branch().size(hydrant ? 40 : 25).down(metres(0.2, 1)).end(outlet);
    }
  }

  private double metres(double least, double most) {
    return Math.rint(random.nextDouble(least, most) * 100) / 100;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
