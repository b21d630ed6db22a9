package org.headloss.calc.friction;

import java.util.Optional;
import org.headloss.calc.catalog.PipeSize;

/** One source of the losses of fittings. It is empty for a fitting that it does not cover. */
interface Lookup {
  Optional<FittingLoss> find(Fitting fitting, PipeSize size, boolean welded);
}
