package org.headloss.ifc.piping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.headloss.calc.network.PartKind;
import org.headloss.ifc.geometry.Shape;

/**
 * The elements of which nothing says that they are pipework: nameless proxies, accessories and
 * furniture. A model may hold any number, so they are measured only if the pipework has loose ends,
 * and those count that carry on from such an end.
 */
final class Reserves {
  /** A body that reaches farther from its middle, m, is a wall or a slab that an end lies in. */
  private static final double LARGEST_PART = 1.2;

  private final List<Supplier<List<Draft>>> files = new ArrayList<>();

  /** Adds the means of reading and measuring those of one file. */
  void add(Supplier<List<Draft>> file) {
    files.add(file);
  }

  /**
   * The reserves that belong to pipework which is joined already.
   *
   * @param connect joins a list of drafts anew
   * @return empty if none was tried; otherwise the drafts are left with the joints of the trial
   */
  Optional<List<Draft>> callUp(List<Draft> drafts, Consumer<List<Draft>> connect) {
    Set<Draft> loose = new HashSet<>();
    drafts.stream().filter(Reserves::isLoose).forEach(loose::add);
    List<Draft> reserves = loose.isEmpty() ? List.of() : measured();
    if (reserves.isEmpty()) {
      return Optional.empty();
    }
    List<Draft> all = new ArrayList<>(drafts);
    all.addAll(reserves);
    connect.accept(all);
    Set<Draft> tried = new HashSet<>(reserves);
    List<Draft> called = new ArrayList<>();
    for (List<Draft> group : Groups.of(all, draft -> draft.tentative)) {
      if (carriesOn(group, loose)) {
        group.stream().filter(d -> tried.contains(d) && !isRod(d)).forEach(called::add);
      }
    }
    return Optional.of(called);
  }

  private List<Draft> measured() {
    List<Draft> reserves = new ArrayList<>();
    files.forEach(file -> reserves.addAll(file.get()));
    reserves.forEach(draft -> draft.tentative = true);
    List<Draft> likely =
        reserves.parallelStream()
            .filter(Reserves::mayBePart)
            .sorted(Comparator.comparing(draft -> draft.element, PipingReader.ORDER))
            .toList();
    // Of a nameless pipe and its nameless insulation, the pipe has to be the one that is tried.
    return Twins.merge(likely, new Remarks());
  }

  private static boolean mayBePart(Draft draft) {
    return draft.tube() != null
        || !draft.declared.isEmpty()
        || (draft.shape.get() instanceof Shape.Body body && body.bounds().radius() < LARGEST_PART);
  }

  private static boolean isLoose(Draft draft) {
    int joined = draft.joinedPorts();
    return joined == 0 || (joined < draft.ports().size() && !draft.kind.isOutlet());
  }

  /** Whether it leads on from a loose end. */
  private static boolean carriesOn(List<Draft> group, Set<Draft> loose) {
    for (Draft draft : group) {
      for (Draft.Link link : draft.links) {
        Draft other = link.other();
        if (loose.contains(other) && !isTap(link) && (!other.tentative || isSurelyPiping(other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** A cap or a bend may be a handrail's, and a pipe that is on trial by its body a column. */
  private static boolean isSurelyPiping(Draft draft) {
    return draft.guess.isByName()
        && (draft.kind.isValve() || draft.kind == PartKind.PUMP || draft.kind == PartKind.PIPE);
  }

  /** A hanger's rod stands on a pipe's wall as a branch does, but leads nowhere. */
  private static boolean isRod(Draft draft) {
    return draft.kind == PartKind.PIPE && draft.links.size() == 1 && isTap(draft.links.get(0));
  }

  private static boolean isTap(Draft.Link link) {
    return link.other().kind == PartKind.PIPE && link.otherPort() > 1;
  }
}
