package org.headloss.report.html;

import java.util.Locale;
import org.headloss.calc.result.Verdict;
import org.headloss.calc.text.Wording;

/** A verdict as it is shown: the class that colours it, its word, and what that means. */
record Stamp(String style, String word, String meaning) {
  static Stamp of(Verdict verdict, Wording wording) {
    String style = verdict.name().toLowerCase(Locale.ROOT);
    return new Stamp(style, wording.say(verdict.label()), wording.say("html.means-" + style));
  }
}
