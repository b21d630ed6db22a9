package org.headloss.ifc.step;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Records to leave out of a copy, worked out so that no reference is left dangling. Another program
 * may have renumbered them, or made its own records share or list them.
 */
public final class Removal {
  private final StepFile file;
  private final BitSet dropped = new BitSet();
  private final BitSet droppedIfUnused = new BitSet();
  private final Map<Integer, byte[]> rewritten = new HashMap<>();

  public Removal(StepFile file) {
    this.file = file;
  }

  /** Leaves out a record, and takes it out of every list that holds it. */
  public void drop(Entity record) {
    dropped.set(record.position());
  }

  /** Leaves out a record and all that it refers to, but for what a surviving record uses. */
  public void dropUnused(Entity record) {
    Deque<Integer> open = new ArrayDeque<>(List.of(record.position()));
    while (!open.isEmpty()) {
      int position = open.pop();
      if (!droppedIfUnused.get(position)) {
        droppedIfUnused.set(position);
        for (int target : targets(file.at(position))) {
          open.push(target);
        }
      }
    }
  }

  /**
   * Looks through the other records for references to those that go.
   *
   * @param dependent whether a record must go too once a reference or a whole list of it has gone;
   *     in any other record the argument becomes unset
   */
  public void settle(Predicate<Entity> dependent) {
    if (dropped.isEmpty()) {
      return;
    }
    BitSet named = (BitSet) dropped.clone();
    for (int position = 0; position < file.index().size(); position++) {
      if (!named.get(position) && !droppedIfUnused.get(position)) {
        settle(file.at(position), named, dependent);
      }
    }
    dropped.or(droppedIfUnused);
  }

  private void settle(Entity record, BitSet named, Predicate<Entity> dependent) {
    int[] targets = targets(record);
    boolean affected = false;
    for (int target : targets) {
      affected |= named.get(target);
    }
    if (affected) {
      Pruning pruning = new Pruning(record, id -> isSet(named, file.index().find(id)));
      if (pruning.emptied() && dependent.test(record)) {
        dropped.set(record.position());
        return;
      }
      rewritten.put(record.position(), pruning.bytes());
    }
    for (int target : targets) {
      keep(target, named);
    }
  }

  private void keep(int first, BitSet named) {
    if (!droppedIfUnused.get(first)) {
      return;
    }
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      int position = open.pop();
      if (droppedIfUnused.get(position) && !named.get(position)) {
        droppedIfUnused.clear(position);
        for (int target : targets(file.at(position))) {
          open.push(target);
        }
      }
    }
  }

  private static boolean isSet(BitSet set, int position) {
    return position >= 0 && set.get(position);
  }

  private int[] targets(Entity record) {
    long[] ids = record.allIds();
    int[] targets = new int[ids.length];
    int count = 0;
    for (long id : ids) {
      targets[count] = file.index().find(id);
      count += targets[count] < 0 ? 0 : 1;
    }
    return count == targets.length ? targets : Arrays.copyOf(targets, count);
  }

  public boolean drops(Entity record) {
    return dropped.get(record.position());
  }

  /** The positions of the records that are dropped or rewritten. */
  BitSet changed() {
    BitSet changed = (BitSet) dropped.clone();
    rewritten.keySet().forEach(changed::set);
    return changed;
  }

  /** Null for a record that is dropped. */
  byte @Nullable [] replacement(int position) {
    return rewritten.get(position);
  }

  /** The highest id that stays. */
  long highestId() {

    return file.index().highestIdOutside(dropped);
  }
}
