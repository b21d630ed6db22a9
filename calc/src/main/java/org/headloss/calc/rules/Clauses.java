package org.headloss.calc.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headloss.calc.data.Table;
import org.headloss.calc.text.Text;

/** Spells out the citations in clauses.csv, such as {@code R12/1/7ホ}. */
final class Clauses {
  private static final Table CLAUSES = Table.builtIn("clauses.csv");

  private Clauses() {}

  static Optional<Text> find(String rules, String check) {
    String cell =
        CLAUSES.row("rules", rules).orElseThrow().optionalText(check.toLowerCase(Locale.ROOT));
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    List<Text> cited = new ArrayList<>();
    for (String citation : cell.split(" ")) {
      cited.add(cite(citation));
    }
    return Optional.of(Text.of("common.plain", cited));
  }

  private static Text cite(String citation) {
    String[] levels = citation.substring(1).split("/", -1);
    return Text.of(
        citation.charAt(0) == 'O' ? "rules.cite.order" : "rules.cite.rules",
        level("article", levels[0]),
        level("paragraph", levels[1]),
        level("item", levels[2]));
  }

  /** A number, then either the number of an insertion after a hyphen, or sub-items. */
  private static Text level(String name, String written) {
    if (written.isEmpty()) {
      return Text.plain("");
    }
    int digits = 0;
    while (digits < written.length() && Character.isDigit(written.charAt(digits))) {
      digits++;
    }
    String rest = written.substring(digits);
    return Text.of(
        "rules.cite." + name,
        written.substring(0, digits),
        rest.startsWith("-")
            ? Text.of("rules.cite.inserted", rest.substring(1))
            : Text.plain(rest));
  }
}
