package org.headloss.testmodels.buildings;

import org.headloss.testmodels.Export;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Point;
import org.headloss.testmodels.Run;

/**
 * One sprinkler system of any size: 500 heads a storey and up to 40 storeys a wing, every wing on
 * the same pump. With 20,000 heads it has about 88,000 parts, and 300 MB as {@link #TESSELLATED}.
 */
public final class Tower {
  public static final Export TESSELLATED = Export.DEFAULT.meshes(20);
  public static final String CRITERIA =
      """
      systems:
        - rules: jp-sprinkler
          pipe: SGP
          joints: threaded
      """;

  private static final int STOREYS = 40;
  private static final double STOREY_HEIGHT = 3.6;
  private static final int CROSSES = 25;
  private static final int HEADS_A_LINE = 10;
  private static final int HEADS_A_FLOOR = CROSSES * 2 * HEADS_A_LINE;
  private static final double SPACING = 3;

  private Tower() {}

  /** The count is rounded up to whole floors. */
  public static ModelBuilder model(int heads) {
    int floors = (heads + HEADS_A_FLOOR - 1) / HEADS_A_FLOOR;
    ModelBuilder model = new ModelBuilder("Tower").storey("B1", -6);
    for (int storey = 0; storey < Math.min(floors, STOREYS); storey++) {
      model.storey((storey + 1) + "F", storey * STOREY_HEIGHT);
    }
    Run header = model.from(-8, 0, -5.5, 150).system("SP-1").material("SGP");
    header.footValve().up(2).east(1).pump().east(2).checkValve().gateValve().east(5);
    for (int built = 0; built < floors; built += STOREYS) {
      if (built > 0) {
        header.north(70);
      }
      wing(header.branch(), (char) ('A' + built / STOREYS), Math.min(STOREYS, floors - built));
    }
    return model;
  }

  private static void wing(Run riser, char wing, int storeys) {
    for (int storey = 0; storey < storeys; storey++) {
      riser.up(storey * STOREY_HEIGHT + 3 - riser.position().z());
      Run main = riser.branch().size(100).gateValve().alarmValve();
      for (int cross = 1; cross <= CROSSES; cross++) {
        main.east(SPACING);
        String row = "Sprinkler " + wing + (storey + 1) + "-" + cross;
        BranchLine.lay(main.branch(), Point.at(0, SPACING, 0), HEADS_A_LINE, n -> row + "N" + n);
        BranchLine.lay(main.branch(), Point.at(0, -SPACING, 0), HEADS_A_LINE, n -> row + "S" + n);
      }
    }
  }
}
