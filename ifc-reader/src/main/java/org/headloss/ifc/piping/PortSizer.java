package org.headloss.ifc.piping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Sourced;
import org.headloss.calc.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the ports of fittings, valves, outlets and equipment, whose own bodies are oversize. Each
 * port takes the first of these that gives a size, and every size found is passed on through joints
 * and through parts of one size:
 *
 * <ol>
 *   <li>the pipe that it joins, directly or through such parts
 *   <li>a size that the part or its port states, in a property or a name
 *   <li>its opening, measured against another of the same part
 *   <li>on a tee, the other end of the run
 *   <li>the smallest size that the part has
 * </ol>
 */
final class PortSizer {
  private record At(Draft draft, int port) {}

  private final Sizer sizer;
  private final Remarks remarks;
  private final Deque<At> fresh = new ArrayDeque<>();

  PortSizer(Sizer sizer, Remarks remarks) {
    this.sizer = sizer;
    this.remarks = remarks;
  }

  void size(List<Draft> drafts) {
    List<Draft> open = new ArrayList<>();
    for (Draft draft : drafts) {
      if (draft.kind != PartKind.PIPE) {
        open.add(draft);
      }
    }
    // Every port takes its own pipe before any size is passed on; of two pipes, the smaller.
    open.forEach(this::takeFromPipes);
    passOn();
    for (BiFunction<Draft, Integer, @Nullable Sourced<PipeSize>> fallback :
        List.<BiFunction<Draft, Integer, @Nullable Sourced<PipeSize>>>of(
            this::stated, this::byOpening, PortSizer::alongRun)) {
      open.removeIf(draft -> !draft.sizes.contains(null));
      open.forEach(draft -> fill(draft, fallback));
    }
    finish(open);
  }

  private void takeFromPipes(Draft draft) {
    for (Draft.Link link : draft.links) {
      Sourced<PipeSize> offered =
          link.other().kind == PartKind.PIPE ? link.other().sizes.get(link.otherPort()) : null;
      Sourced<PipeSize> own = draft.sizes.get(link.port());
      if (offered != null
          && (own == null
              || (own.origin().equals(Origin.NEIGHBOUR)
                  && offered.value().bore() < own.value().bore()))) {
        draft.sizes.set(link.port(), new Sourced<>(offered.value(), Origin.NEIGHBOUR));
      }
    }
    for (int port = 0; port < draft.sizes.size(); port++) {
      if (draft.sizes.get(port) != null) {
        fresh.add(new At(draft, port));
      }
    }
  }

  private void fill(Draft draft, BiFunction<Draft, Integer, @Nullable Sourced<PipeSize>> fallback) {
    for (int port = 0; port < draft.sizes.size(); port++) {
      if (draft.sizes.get(port) == null) {
        offer(draft, port, fallback.apply(draft, port));
        passOn();
      }
    }
  }

  private void offer(Draft draft, int port, @Nullable Sourced<PipeSize> size) {
    if (size != null && draft.kind != PartKind.PIPE && draft.sizes.get(port) == null) {
      draft.sizes.set(port, size);
      fresh.add(new At(draft, port));
    }
  }

  /** Returns the parts that it reached. */
  private List<Draft> passOn() {
    List<Draft> reached = new ArrayList<>();
    for (At at = fresh.poll(); at != null; at = fresh.poll()) {
      reached.add(at.draft);
      Sourced<PipeSize> size = at.draft.sizes.get(at.port);
      if (size == null) {
        continue;
      }
      boolean guessed = size.origin().equals(Origin.ASSUMPTION);
      Sourced<PipeSize> passed = guessed ? size : new Sourced<>(size.value(), Origin.NEIGHBOUR);
      for (Draft.Link link : at.draft.links) {
        if (link.port() == at.port) {
          offer(link.other(), link.otherPort(), passed);
        }
      }
      for (int port = 0; isOfOneSize(at.draft) && port < at.draft.sizes.size(); port++) {
        offer(at.draft, port, passed);
      }
    }
    return reached;
  }

  private static boolean isOfOneSize(Draft draft) {
    return draft.kind.isValve()
        || draft.kind == PartKind.ELBOW
        || draft.kind == PartKind.STRAINER
        || draft.kind == PartKind.CAP
        || (draft.kind == PartKind.COUPLING && draft.guess.isByName());
  }

  /** Of the sizes that a part lists, those that its other ports do not account for. */
  private @Nullable Sourced<PipeSize> stated(Draft draft, int port) {
    List<Sourced<Nominal>> listed = new ArrayList<>();
    sizer.statedAt(draft, port).forEach(stated -> listed.addAll(stated.nominals(0)));
    if (listed.isEmpty()) {
      listed.addAll(listedByPart(draft));
      List<Sourced<Nominal>> left = new ArrayList<>(listed);
      for (PipeSize known : known(draft)) {
        left.removeIf(nominal -> nominal.value().names(known));
      }
      if (!left.isEmpty() && !isRunOfReducingTee(draft, port, listed)) {
        listed.retainAll(left);
      } else if (draft.kind == PartKind.REDUCER || draft.kind == PartKind.TEE) {
        // One figure on a reducing part is only its largest size.
        if (listed.size() < draft.sizes.size() || isRunOfReducingTee(draft, port, listed)) {
          return null;
        }
      }
    }
    PipeSize like = smallest(draft);
    return listed.stream()
        .min(Comparator.comparingDouble(nominal -> nominal.value().mm()))
        .flatMap(
            nominal ->
                known(draft).stream()
                    .filter(nominal.value()::names)
                    .findFirst()
                    .or(() -> sizer.find(nominal.value(), draft, like))
                    .map(size -> new Sourced<>(size, nominal.origin())))
        .orElse(null);
  }

  /** In "80 x 25" the first figure is both ends of the run. */
  private static boolean isRunOfReducingTee(Draft draft, int port, List<Sourced<Nominal>> listed) {
    return draft.kind == PartKind.TEE
        && !Legs.isBranch(draft, port)
        && listed.stream().map(nominal -> nominal.value().mm()).distinct().count() == 2
        && listed.size() == 2;
  }

  private List<Sourced<Nominal>> listedByPart(Draft draft) {
    List<Sourced<Nominal>> stated = draft.element.stated().nominals(0);
    List<Sourced<Nominal>> named = sizer.named(draft);
    return named.size() > stated.size() ? named : stated;
  }

  private @Nullable Sourced<PipeSize> byOpening(Draft draft, int port) {
    OptionalDouble opening = draft.ports().get(port).diameter();
    if (opening.isEmpty()) {
      return null;
    }
    for (int other = 0; other < draft.sizes.size(); other++) {
      Sourced<PipeSize> size = draft.sizes.get(other);
      OptionalDouble known = draft.ports().get(other).diameter();
      if (size != null
          && known.isPresent()
          && Math.abs(known.getAsDouble() - opening.getAsDouble()) < 5e-4) {
        return new Sourced<>(size.value(), Origin.GEOMETRY);
      }
    }
    for (int other = 0; other < draft.sizes.size(); other++) {
      Sourced<PipeSize> size = draft.sizes.get(other);
      OptionalDouble known = draft.ports().get(other).diameter();
      if (size != null && known.isPresent()) {
        double outer = opening.getAsDouble() * size.value().outer() / known.getAsDouble();
        return measured(sizer.matcher(draft, size.value()).nearest(outer));
      }
    }
    return null;
  }

  private static @Nullable Sourced<PipeSize> measured(Optional<PipeSize> size) {
    return size.map(found -> new Sourced<>(found, Origin.GEOMETRY)).orElse(null);
  }

  private static @Nullable Sourced<PipeSize> alongRun(Draft draft, int port) {
    if (draft.kind != PartKind.TEE && draft.kind != PartKind.CROSS) {
      return null;
    }
    for (int other = 0; other < draft.sizes.size(); other++) {
      Sourced<PipeSize> size = draft.sizes.get(other);
      if (size != null && Legs.turn(draft, port, other).orElse(Math.PI) < Legs.STRAIGHT) {
        return new Sourced<>(size.value(), Origin.NEIGHBOUR);
      }
    }
    return null;
  }

  /** The last fallback, which spreads as far as anything is joined. */
  private void finish(List<Draft> open) {
    Deque<Draft> queue = new ArrayDeque<>(open);
    for (Draft draft = queue.poll(); draft != null; draft = queue.poll()) {
      if (!draft.sizes.contains(null)) {
        continue;
      }
      PipeSize smallest = smallest(draft);
      for (int port = 0; smallest != null && port < draft.sizes.size(); port++) {
        if (draft.sizes.get(port) == null) {
          Sourced<PipeSize> run = alongRun(draft, port);
          offer(draft, port, run != null ? run : new Sourced<>(smallest, Origin.ASSUMPTION));
          if (run == null && mayReduce(draft, port)) {
            remarks.add(
                PipingFinding.LEG_SIZE_ASSUMED,
                draft,
                Text.of("piping.taken-as", Remarks.name(draft.element), smallest.designation()));
          }
        }
      }
      queue.addAll(passOn());
    }
  }

  /** Whether a guess here could be too large for something that water flows through. */
  private static boolean mayReduce(Draft draft, int port) {
    return (draft.kind == PartKind.TEE
            || draft.kind == PartKind.CROSS
            || draft.kind == PartKind.REDUCER)
        && draft.links.stream()
            .anyMatch(link -> link.port() == port && link.other().kind != PartKind.CAP);
  }

  private static List<PipeSize> known(Draft draft) {
    List<PipeSize> known = new ArrayList<>();
    for (Sourced<PipeSize> size : draft.sizes) {
      if (size != null) {
        known.add(size.value());
      }
    }
    return known;
  }

  private static @Nullable PipeSize smallest(Draft draft) {
    return known(draft).stream().min(Comparator.comparingDouble(PipeSize::bore)).orElse(null);
  }
}
