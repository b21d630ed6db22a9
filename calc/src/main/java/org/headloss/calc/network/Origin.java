package org.headloss.calc.network;

import java.util.Locale;
import org.headloss.calc.text.Text;

/**
 * Where a figure came from.
 *
 * @param detail the property's name, the word found in a name, or the IFC class; may be empty
 */
public record Origin(Kind kind, String detail) {
  public static final Origin CRITERIA = new Origin(Kind.CRITERIA, "");
  public static final Origin GEOMETRY = new Origin(Kind.GEOMETRY, "");
  public static final Origin NEIGHBOUR = new Origin(Kind.NEIGHBOUR, "");
  public static final Origin ASSUMPTION = new Origin(Kind.ASSUMPTION, "");

  /** The kinds of evidence. */
  public enum Kind {
    CRITERIA,
    PROPERTY,
    GEOMETRY,
    CLASS,
    NAME,
    NEIGHBOUR,
    CATALOGUE,
    ASSUMPTION
  }

  public Text label() {
    Text label = Text.of("common.origin." + kind.name().toLowerCase(Locale.ROOT));
    return detail.isEmpty() ? label : Text.of("common.with-detail", label, detail);
  }
}
