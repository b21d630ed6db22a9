package org.headloss.calc.solve;

/** No flows were found that balance the network. */
public final class NotConverged extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int link;
  private final double residual;

  NotConverged(int link, double residual) {
    super("Link " + link + " is out of balance by " + residual + " m");
    this.link = link;
    this.residual = residual;
  }

  /** The link furthest from balance; -1 when water would pass through no link at all. */
  public int link() {
    return link;
  }

  /** The head by which it is out, m; not finite when its loss is not. */
  public double residual() {
    return residual;
  }
}
