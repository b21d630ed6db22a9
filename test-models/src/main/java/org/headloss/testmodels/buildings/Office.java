package org.headloss.testmodels.buildings;

import org.headloss.testmodels.Kind;
import org.headloss.testmodels.ModelBuilder;
import org.headloss.testmodels.Point;
import org.headloss.testmodels.Run;

/**
 * The example: a four-storey office. Two pumps in the basement draw from a pit; one feeds a No. 1
 * hydrant at each stair, the other the sprinklers, behind an alarm valve on each storey.
 */
public final class Office {
  private static final int STOREYS = 4;
  private static final double STOREY_HEIGHT = 3.9;
  private static final double BASEMENT = -4.2;
  private static final double SUCTION = BASEMENT - 1.7;
  private static final double BASEMENT_CEILING = -1;
  private static final int LINES = 6;
  private static final int HEADS_A_LINE = 4;
  private static final double SPACING = 3.2;

  private Office() {}

  public static ModelBuilder model() {
    ModelBuilder model =
        new ModelBuilder("サンプル事務所ビル").inJapanese().statingSizes().storey("B1F", BASEMENT);
    for (int storey = 1; storey <= STOREYS; storey++) {
      model.storey(storey + "F", floor(storey));
    }
    Point pit = Point.at(6, 6, BASEMENT - 2);
    model.part(Kind.TANK).placedAt(pit).box(pit, pit.plus(Point.at(3.5, 4.5, 1.8)));
    hydrants(model.from(8.5, 7, SUCTION, 65).system("FH-1 屋内消火栓"));
    sprinklers(model.from(8.5, 9.5, SUCTION, 100).system("SP-1 スプリンクラー"));
    return model;
  }

  /** From the foot valve in the pit, through the pump, up to the basement's ceiling. */
  private static void pumpSet(Run run, String pump) {
    run.material("SGP").footValve().up(2.2).west(3.2);
    Point suction = run.position();
    run.pump()
        .named(pump)
        .with(
            motor ->
                motor.box(
                    suction.plus(Point.at(-0.13, -0.2, -0.5)), suction.plus(Point.at(0, 0.9, 0.2))))
        .west(1.2);
    run.checkValve().gateValve().up(BASEMENT_CEILING - run.position().z());
  }

  private static void hydrants(Run main) {
    pumpSet(main, "屋内消火栓ポンプ");
    main.south(8);
    hydrantRiser(main.branch().west(3.6), "西", 1);
    hydrantRiser(main.east(16.4), "東", -1);
  }

  private static void hydrantRiser(Run riser, String stair, int inwards) {
    for (int storey = 1; storey <= STOREYS; storey++) {
      riser.size(storey < STOREYS ? 65 : 50).up(floor(storey) + 1.3 - riser.position().z());
      riser.branch().size(40).east(0.8 * inwards).hydrant().named("屋内消火栓 " + storey + "F" + stair);
    }
  }

  private static void sprinklers(Run riser) {
    pumpSet(riser, "スプリンクラーポンプ");
    riser.north(4.5).west(4.6);
    for (int storey = 1; storey <= STOREYS; storey++) {
      riser.up(floor(storey) + 0.9 - riser.position().z());
      sprinklerFloor(riser.branch(), storey + "F");
    }
  }

  private static void sprinklerFloor(Run main, String storey) {
    main.size(80).east(0.6).gateValve().named("制御弁 " + storey);
    main.alarmValve().named("流水検知装置 " + storey).up(2.3);
    for (int line = 0; line < LINES; line++) {
      main.size(BranchLine.sizeFor((LINES - line) * HEADS_A_LINE)).east(line == 0 ? 2.4 : SPACING);
      String row = "SPヘッド " + storey + "-" + (char) ('A' + line);
      BranchLine.lay(main.branch(), Point.at(0, -SPACING, 0), HEADS_A_LINE, head -> row + head);
    }
  }

  private static double floor(int storey) {
    return (storey - 1) * STOREY_HEIGHT;
  }
}
