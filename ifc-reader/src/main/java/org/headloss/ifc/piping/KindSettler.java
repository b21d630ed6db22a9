package org.headloss.ifc.piping;

import static org.headloss.calc.units.Si.DEGREE;

import java.util.List;
import java.util.OptionalDouble;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Sourced;
import org.headloss.calc.text.Text;
import org.headloss.ifc.geometry.Shape;

/** Settles each kind once the joints are known: they outweigh any name. */
final class KindSettler {
  /** A part that is called straight must turn by this much to be taken as an elbow. */
  private static final double CLEAR_TURN = 20 * DEGREE;

  private static final double LARGEST_HEAD = 0.15;

  private final Remarks remarks;

  KindSettler(Remarks remarks) {
    this.remarks = remarks;
  }

  /** The first step, which sizing needs: by the number and angles of the connections. */
  void byJoints(List<Draft> network) {
    PartKind fireOutlet =
        network.stream().anyMatch(draft -> draft.kind == PartKind.HYDRANT)
            ? PartKind.HYDRANT
            : network.stream().anyMatch(Draft::isFireOutlet) ? PartKind.SPRINKLER : PartKind.OUTLET;
    boolean anyHeads = network.stream().anyMatch(draft -> draft.kind == PartKind.SPRINKLER);
    for (Draft draft : network) {
      if (draft.kind == PartKind.PIPE || draft.kindOrigin.equals(Origin.CRITERIA)) {
        continue;
      }
      PartKind atEnd = draft.guess.atEnd();
      if (atEnd != null && isEnd(draft, atEnd)) {
        draft.become(atEnd, draft.guess.isByName() ? draft.guess.origin() : Origin.GEOMETRY);
      } else if (draft.kind == PartKind.UNKNOWN && isTerminal(draft, fireOutlet)) {
        settleTerminal(draft, fireOutlet, anyHeads);
      } else if (draft.kind == PartKind.UNKNOWN || KindGuesser.isFitting(draft.kind)) {
        settleFitting(draft);
      } else if (isInLineByName(draft)) {
        draft.become(PartKind.UNKNOWN, Origin.GEOMETRY);
        settleFitting(draft);
      }
    }
  }

  /** The second step: a straight fitting is a reducer if its ends differ in size. */
  void bySizes(Draft draft) {
    if (draft.kindOrigin.equals(Origin.CRITERIA)) {
      return;
    }
    boolean straight = draft.kind == PartKind.COUPLING || isStraightAndNameless(draft);
    if (straight && changesSize(draft)) {
      draft.become(PartKind.REDUCER, Origin.GEOMETRY);
    } else if (draft.kind == PartKind.UNKNOWN && straight && draft.family().isFitting()) {
      draft.become(PartKind.COUPLING, Origin.ASSUMPTION);
      assumed(draft);
    } else if (draft.kind == PartKind.UNKNOWN && draft.family() == Family.ANY_CONTROLLER) {
      draft.become(PartKind.VALVE, draft.guess.origin());
    } else if (draft.kind == PartKind.UNKNOWN) {
      remarks.add(PipingFinding.UNKNOWN_KIND, draft);
    }
  }

  private static boolean isEnd(Draft draft, PartKind outlet) {
    if (draft.links.stream().anyMatch(link -> link.other().kind.isOutlet())) {
      return false;
    }
    // A mixer takes hot and cold, and has no pipe beyond it.
    boolean mixer = draft.element.label().predefinedType().equals("FAUCET");
    int joined = draft.joinedPorts();
    return joined == 1
        || (joined == 0 && outlet != PartKind.OUTLET)
        || (joined == 2 && mixer && draft.ports().size() > 2);
  }

  /** A nameless proxy at the end of a fire pipe may be an outlet, and so has to count as one. */
  private static boolean isTerminal(Draft draft, PartKind fireOutlet) {
    return switch (draft.family()) {
      case FIRE_TERMINAL, ANY_TERMINAL -> true;
      case ANYTHING ->
          draft.joinedPorts() == 1
              && draft.declared.size() <= 1
              && !Term.anyIs(draft.guess.terms(), Term.Topic.OTHER)
              && (fireOutlet != PartKind.OUTLET || draft.serves(Service.FIRE));
      default -> false;
    };
  }

  private void settleTerminal(Draft draft, PartKind fireOutlet, boolean anyHeads) {
    boolean hydrants = draft.serves(Service.HYDRANTS) || fireOutlet == PartKind.HYDRANT;
    boolean heads = draft.serves(Service.SPRINKLERS) || anyHeads;
    PartKind kind;
    if (hydrants != heads) {
      kind = hydrants ? PartKind.HYDRANT : PartKind.SPRINKLER;
    } else if (hydrants || draft.serves(Service.FIRE) || draft.family() == Family.FIRE_TERMINAL) {
      boolean small =
          draft.shape.get() instanceof Shape.Body body && body.bounds().radius() < LARGEST_HEAD;
      kind = small ? PartKind.SPRINKLER : PartKind.HYDRANT;
    } else {
      kind = draft.serves(Service.CIRCUIT) ? PartKind.EQUIPMENT : PartKind.OUTLET;
    }
    draft.become(kind, Origin.ASSUMPTION);
    assumed(draft);
  }

  /** A proxy named after its system only, with pipes on both sides, is no outlet. */
  private static boolean isInLineByName(Draft draft) {
    return draft.family() == Family.ANYTHING
        && draft.isFireOutlet()
        && draft.guess.isByName()
        && draft.links.stream().filter(link -> link.other().kind == PartKind.PIPE).count() > 2;
  }

  private void settleFitting(Draft draft) {
    boolean named = draft.guess.isByName() && draft.kind != PartKind.UNKNOWN;
    boolean byClass = draft.family().isFitting();
    int legs = named || !byClass ? draft.joinedPorts() : draft.ports().size();
    if (legs > 4) {
      draft.become(PartKind.EQUIPMENT, Origin.GEOMETRY);
    } else if (legs == 4) {
      draft.become(PartKind.CROSS, Origin.GEOMETRY);
    } else if (legs == 3 && !(named && draft.kind == PartKind.CROSS && draft.ports().size() > 3)) {
      draft.become(PartKind.TEE, Origin.GEOMETRY);
    } else if (draft.kind == PartKind.TEE && !named && legs == 2 && draft.declared.size() == 2) {
      // A tee would declare its third port, joined or not.
      draft.become(PartKind.UNKNOWN, Origin.GEOMETRY);
      settleTwoWay(draft, false);
    } else if (draft.kind != PartKind.TEE && draft.kind != PartKind.CROSS) {
      settleTwoWay(draft, named);
    }
    if (draft.kind == PartKind.UNKNOWN && byClass && legs == 1 && !draft.declared.isEmpty()) {
      draft.become(PartKind.CAP, Origin.GEOMETRY);
    } else if (!byClass && !named && draft.kind != PartKind.UNKNOWN) {
      assumed(draft);
    }
  }

  private static void settleTwoWay(Draft draft, boolean named) {
    OptionalDouble turn = Legs.turn(draft);
    if (turn.isEmpty() || draft.kind == PartKind.CAP || draft.family() == Family.ANY_CONTROLLER) {
      return;
    }
    boolean calledStraight = draft.kind == PartKind.COUPLING || draft.kind == PartKind.REDUCER;
    if (turn.getAsDouble() > (calledStraight ? CLEAR_TURN : Legs.STRAIGHT)) {
      draft.become(PartKind.ELBOW, Origin.GEOMETRY);
    } else if (draft.kind == PartKind.ELBOW && !named) {
      // BEND is some exporters' word for any fitting.
      draft.become(PartKind.UNKNOWN, Origin.GEOMETRY);
    }
  }

  private static boolean isStraightAndNameless(Draft draft) {
    return draft.kind == PartKind.UNKNOWN
        && draft.family() != Family.ANY_CONTROLLER
        && !draft.element.label().predefinedType().equals("OBSTRUCTION")
        && Legs.turn(draft).orElse(Math.PI) <= Legs.STRAIGHT;
  }

  private static boolean changesSize(Draft draft) {
    int first = 0;
    for (Sourced<PipeSize> size : draft.sizes) {
      int nominal = size == null ? first : size.value().nominalMm();
      if (first != 0 && nominal != first) {
        return true;
      }
      first = nominal;
    }
    return false;
  }

  private void assumed(Draft draft) {
    remarks.add(
        PipingFinding.KIND_ASSUMED,
        draft,
        Text.of("piping.taken-as", Remarks.name(draft.element), draft.kind.label()));
  }
}
