package org.headloss.ifc.connect;

import java.util.List;
import java.util.function.Supplier;
import org.headloss.calc.network.PartKind;
import org.headloss.ifc.geometry.Shape;

/**
 * A part before it is joined.
 *
 * @param label what a finding calls it
 * @param kind the best guess so far. What matters is whether it is a pipe, an outlet, a pump, tank
 *     or other equipment, or something in line; {@code UNKNOWN} counts as in line.
 * @param shape measured on first use, so that a fitting whose ports say all is never measured
 */
public record Piece(
    String globalId,
    String label,
    PartKind kind,
    Supplier<Shape> shape,
    List<DeclaredPort> ports) {}
