package org.headloss.calc.friction;

import java.util.OptionalDouble;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.text.Text;

/** The head that straight pipe loses. */
public interface FrictionLaw {
  /** The method's name in the criteria. */
  String id();

  /** Metres of head lost in a metre of pipe at a flow in m³/s, from 0 up; ageing is not in it. */
  double gradient(double flow, PipeSize size);

  /** The n for which the gradient is in proportion to flow^n; empty where there is none. */
  OptionalDouble exponent();

  /** The law's own number for this pipe and flow: the notice's k, C, or Darcy's λ. */
  double coefficient(double flow, PipeSize size);

  /** The symbol of {@link #coefficient}. */
  String coefficientSymbol();

  /** The formula with its units and source, as the sheet prints it. */
  Text formula();
}
