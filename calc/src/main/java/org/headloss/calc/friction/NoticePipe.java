package org.headloss.calc.friction;

import java.util.Locale;
import org.headloss.calc.catalog.PipeSize;

/** The kinds of pipe that the notice tells apart. */
enum NoticePipe {
  /** JIS G3442, G3452 and G3454. */
  CARBON_STEEL,
  /** Light-gauge stainless pipe. */
  G3448,
  G3459,
  OTHER;

  static NoticePipe of(PipeSize size) {
    String pipe = tableName(size);
    if (pipe.equals("SGP") || pipe.startsWith("STPG-")) {
      return CARBON_STEEL;
    }
    return pipe.equals("SU") ? G3448 : pipe.startsWith("SUS-") ? G3459 : OTHER;
  }

  /** The pipe's name in the notice's tables, where SGPW shares SGP's. */
  static String tableName(PipeSize size) {
    String pipe = size.pipe().toUpperCase(Locale.ROOT);
    return pipe.equals("SGPW") ? "SGP" : pipe;
  }
}
