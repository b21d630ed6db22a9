package org.headloss.ifc.geometry;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.headloss.ifc.step.Entity;
import org.jspecify.annotations.Nullable;

/** What was lately worked out for the records of one file, in fixed memory. Safe for threads. */
final class Recent<T> {
  private static final int SLOTS = 1021;

  private record Known<T>(int position, T value) {}

  private final AtomicReferenceArray<Known<T>> slots = new AtomicReferenceArray<>(SLOTS);

  @Nullable T get(Entity record) {
    Known<T> known = slots.get(record.position() % SLOTS);
    return known != null && known.position == record.position() ? known.value : null;
  }

  void put(Entity record, T value) {
    slots.lazySet(record.position() % SLOTS, new Known<>(record.position(), value));
  }
}
