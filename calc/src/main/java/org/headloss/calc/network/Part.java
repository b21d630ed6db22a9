package org.headloss.calc.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.space.Vec3;

/**
 * A pipe, fitting, valve, outlet or piece of equipment.
 *
 * @param centre where a fitting's legs meet; for other parts, their middle
 * @param ports a pipe has its two ends first, then its taps
 * @param axis a pipe's centre line from its first end to its second; empty for other parts
 * @param bends the turns within a bent pipe
 * @param overrides all that the criteria say of this part
 */
public record Part(
    Identity identity,
    PartKind kind,
    Origin kindOrigin,
    Vec3 centre,
    List<Port> ports,
    List<Vec3> axis,
    List<Bend> bends,
    Map<Figure, Sourced<Double>> figures,
    Set<Trait> traits,
    Settings overrides) {

  /** A turn of so many radians, at a share of the pipe's length from its first end. */
  public record Bend(double station, double turn) {}

  public String globalId() {
    return identity.globalId();
  }

  public OptionalDouble figure(Figure figure) {
    Sourced<Double> found = figures.get(figure);
    return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.value());
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The part's size: that of its largest port. */
  public Optional<Sourced<PipeSize>> size() {
    Sourced<PipeSize> largest = null;
    for (Port port : ports) {
      Sourced<PipeSize> size = port.size();
      if (size != null && (largest == null || size.value().bore() > largest.value().bore())) {
        largest = size;
      }
    }
    return Optional.ofNullable(largest);
  }
}
