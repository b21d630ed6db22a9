package org.headloss.ifc.step;

import java.util.Arrays;

/** A growing list of longs in pages, so that growth neither copies nor doubles the memory. */
final class Longs {
  private static final int SHIFT = 13;
  private static final int MASK = (1 << SHIFT) - 1;

  private long[][] pages = new long[16][];
  private int size;

  void add(long value) {
    int page = size >>> SHIFT;
    if ((size & MASK) == 0) {
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, page * 2);
      }
      pages[page] = new long[MASK + 1];
    }
    pages[page][size++ & MASK] = value;
  }

  long get(int index) {
    return pages[index >>> SHIFT][index & MASK];
  }

  int size() {
    return size;
  }

  long[] toArray() {
    long[] all = new long[size];
    for (int i = 0; i < size; i++) {
      all[i] = get(i);
    }
    return all;
  }
}
