package org.headloss.testmodels.buildings;

import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Run;

/** A gridded sprinkler system under one roof: branch lines that are fed from a main at each end. */
public final class Grid {
  public static final String CRITERIA =
      """
      systems:
        - rules: nfpa-13
          pipe: SGP
          outlets: {kFactor: 80 L/min/bar^0.5}
          area: {hazard: ordinary-2}
      """;

  private static final double SPACING = 3;

  private Grid() {}

  /** 50 lines of 40 heads make the benchmark's 2,000. */
  public static ModelBuilder model(int lines, int headsALine) {
    ModelBuilder model = new ModelBuilder("Warehouse");
    Run near = model.from(0, -8, -2, 150).system("SP-1").material("SGP");
    near.footValve().up(2.5).north(1).pump().north(4).checkValve().gateValve().alarmValve().up(5.5);
    Run far = null;
    for (int row = 1; row <= lines; row++) {
      Run line = near.north(SPACING).branch().size(50);
      for (int head = 1; head <= headsALine; head++) {
        line.east(SPACING)
            .branch()
            .size(25)
            .up(0.3)
            .sprinkler()
            .named("Sprinkler " + row + "-" + head);
      }
      line.east(SPACING);
      far = far == null ? line.size(100) : far.north(SPACING);
    }
    return model;
  }
}
