package org.headloss.report.html;

import java.util.Locale;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Wording;

/** A verdict as it is shown: the class that colours it, and its word. */
record Stamp(String style, String word) {
  static Stamp of(Verdict verdict, Wording wording) {
    return new Stamp(verdict.name().toLowerCase(Locale.ROOT), wording.say(verdict.label()));
  }
}
