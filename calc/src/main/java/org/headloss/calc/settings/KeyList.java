package org.headloss.calc.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.Quantity;

/** Collects keys as they are declared, so that none is missing from the list of all. */
public final class KeyList {
  private final List<Key<?>> keys = new ArrayList<>();

  public List<Key<?>> all() {
    return Collections.unmodifiableList(keys);
  }

  public <T> Key<T> add(String path, ValueType<T> type) {
    Key<T> key = new Key<>(path, type);
    keys.add(key);
    return key;
  }

  public Key<String> words(String path) {
    return add(path, new ValueType.Words());
  }

  public Key<List<String>> wordList(String path) {
    return add(path, new ValueType.WordList());
  }

  public Key<String> choice(String path, String... words) {
    return add(path, new ValueType.Choice(List.of(words)));
  }

  public Key<Boolean> yesNo(String path) {
    return add(path, new ValueType.YesNo());
  }

  public Key<Integer> count(String path) {
    return add(path, new ValueType.Count(false));
  }

  public Key<Double> factor(String path, double least, double most) {
    return add(path, new ValueType.Factor(least, most));
  }

  public Key<Double> measure(String path, Dimension dimension, double least, double most) {
    return add(path, new ValueType.Measure(dimension, least, most));
  }

  public Key<Double> flow(String path) {
    return measure(path, Dimension.FLOW, 1e-8, 100);
  }

  public Key<Double> length(String path) {
    return measure(path, Dimension.LENGTH, 0, 1e5);
  }

  public Key<Double> elevation(String path) {
    return measure(path, Dimension.LENGTH, -1e4, 1e4);
  }

  public Key<Quantity> head(String path) {
    return add(path, new ValueType.Head());
  }
}
