package org.headloss.calc.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.Quantity;

/** Collects keys as they are declared, so that none is missing from the list of all. */
final class KeyList {
  private final List<Key<?>> keys = new ArrayList<>();

  List<Key<?>> all() {
    return Collections.unmodifiableList(keys);
  }

  <T> Key<T> add(String path, ValueType<T> type) {
    Key<T> key = new Key<>(path, type);
    keys.add(key);
    return key;
  }

  Key<String> words(String path) {
    return add(path, new ValueType.Words());
  }

  Key<List<String>> wordList(String path) {
    return add(path, new ValueType.WordList());
  }

  Key<String> choice(String path, String... words) {
    return add(path, new ValueType.Choice(List.of(words)));
  }

  Key<Boolean> yesNo(String path) {
    return add(path, new ValueType.YesNo());
  }

  Key<Integer> count(String path) {
    return add(path, new ValueType.Count(false));
  }

  Key<Double> factor(String path, double least, double most) {
    return add(path, new ValueType.Factor(least, most));
  }

  Key<Double> measure(String path, Dimension dimension, double least, double most) {
    return add(path, new ValueType.Measure(dimension, least, most));
  }

  Key<Double> flow(String path) {
    return measure(path, Dimension.FLOW, 1e-8, 100);
  }

  Key<Double> length(String path) {
    return measure(path, Dimension.LENGTH, 0, 1e5);
  }

  Key<Double> elevation(String path) {
    return measure(path, Dimension.LENGTH, -1e4, 1e4);
  }

  Key<Quantity> head(String path) {
    return add(path, new ValueType.Head());
  }
}
