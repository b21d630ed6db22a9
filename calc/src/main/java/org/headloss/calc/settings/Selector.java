package org.headloss.calc.settings;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * Picks parts by GlobalId, which must match exactly, or by a pattern of a name, in which {@code *}
 * is any text, {@code ?} is one character, and neither letter case nor character width matters.
 */
public final class Selector {
  private final List<String> written;
  private final List<String> patterns;

  public Selector(List<String> written) {
    this.written = List.copyOf(written);
    this.patterns = written.stream().map(Selector::fold).toList();
  }

  public boolean matches(String globalId, List<String> names) {
    if (written.contains(globalId) || written.contains("*")) {
      return true;
    }
    for (String name : names) {
      String folded = fold(name);
      for (String pattern : patterns) {
        if (fits(pattern, folded)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  /** Returns to the last star only, so that no pattern can take exponential time. */
  private static boolean fits(String pattern, String text) {
    int p = 0;
    int t = 0;
    int star = -1;
    int resume = 0;
    while (t < text.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        star = p++;
        resume = t;
      } else if (p < pattern.length()
          && (pattern.charAt(p) == '?' || pattern.charAt(p) == text.charAt(t))) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star + 1;
        t = ++resume;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }
}
