package org.headloss.calc.text;

import java.util.List;

/**
 * A sentence that is not yet in a language.
 *
 * @param args for the placeholders {@code {0}}, {@code {1}}: strings (shown as they are), numbers,
 *     quantities, texts, or lists of those. {@code {0|pipe|pipes}} picks a word by a count.
 */
public record Text(String key, List<Object> args) {
  public static Text of(String key, Object... args) {
    return new Text(key, List.of(args));
  }

  /** A name or other text that is the same in every language. */
  public static Text plain(String text) {
    return of("common.plain", text);
  }

  /** The English sentence, in SI units. */
  @Override
  public String toString() {
    return Wording.ENGLISH.say(this);
  }
}
