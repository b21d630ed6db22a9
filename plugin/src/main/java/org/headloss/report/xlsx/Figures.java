package org.headloss.report.xlsx;

import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.Dimension;

/** Makes cells in the workbook's language and units. */
record Figures(Wording wording) {
  /** One of this format's own messages. */
  String say(String name, Object... args) {
    return wording.say("xlsx." + name, args);
  }

  Cell text(Text text, Style style) {
    return Cell.text(wording.say(text), style);
  }

  Cell header(String name) {
    return Cell.text(say(name), Style.HEADER);
  }

  Cell header(String name, Dimension dimension) {
    return Cell.text(say(name) + "\n" + wording.unit(dimension), Style.HEADER);
  }

  /** The SI value of the unit in which a dimension is shown. */
  double unit(Dimension dimension) {
    return dimension.display(wording.units()).si();
  }

  double shown(Dimension dimension, double si) {
    return si / unit(dimension);
  }

  /** Never fewer than two for a length or a head, so that sums in feet can be followed too. */
  int decimals(Dimension dimension) {
    int usual = dimension.display(wording.units()).decimals();
    return dimension == Dimension.LENGTH
            || dimension == Dimension.HEAD
            || dimension == Dimension.VELOCITY
        ? 2
        : usual;
  }

  Cell number(Dimension dimension, double si, Style style) {
    return Cell.number(shown(dimension, si), style, decimals(dimension));
  }
}
