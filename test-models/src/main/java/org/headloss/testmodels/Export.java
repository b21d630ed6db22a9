package org.headloss.testmodels;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the many ways to write the same pipework. Each method gives a changed copy. */
public final class Export {
  /** IFC4 in millimetres, with extruded bodies and linked ports. */
  public static final Export DEFAULT = new Export();

  public enum Schema {
    IFC2X3,
    IFC4,
    IFC4X3
  }

  public enum Unit {
    METRE(1),
    MILLIMETRE(0.001),
    FOOT(0.3048);

    final double metres;

    Unit(double metres) {
      this.metres = metres;
    }
  }

  public enum Ports {
    LINKED,
    UNLINKED,
    NONE
  }

  /** How a port hangs on its element: IfcRelNests or IfcRelConnectsPortToElement. */
  public enum Attachment {
    NESTED,
    CONNECTED
  }

  Schema schema = Schema.IFC4;
  Unit unit = Unit.MILLIMETRE;
  Ports ports = Ports.LINKED;
  double rotationDegrees;
  Point offset = Point.ORIGIN;
  int meshSides;
  @Nullable Long shuffleSeed;
  Set<String> leftOut = Set.of();
  private @Nullable Attachment attachment;

  private Export() {}

  public Export schema(Schema schema) {
    return changed(copy -> copy.schema = schema);
  }

  public Export unit(Unit unit) {
    return changed(copy -> copy.unit = unit);
  }

  public Export ports(Ports ports) {
    return changed(copy -> copy.ports = ports);
  }

  /** The default is the schema's own way. */
  public Export attached(Attachment attachment) {
    return changed(copy -> copy.attachment = attachment);
  }

  /** Turns the site about the vertical, anticlockwise. */
  public Export rotated(double degrees) {
    return changed(copy -> copy.rotationDegrees = degrees);
  }

  /** Moves the site, in metres. */
  public Export movedTo(double x, double y, double z) {
    return changed(copy -> copy.offset = new Point(x, y, z));
  }

  /** Bodies as triangles (faceted Breps in IFC2X3), with 16 sides to a circle. */
  public Export meshes() {
    return meshes(16);
  }

  public Export meshes(int sides) {
    return changed(copy -> copy.meshSides = sides);
  }

  /** Elements and records in a random order. The whole file is then held in memory. */
  public Export shuffled(long seed) {
    return changed(copy -> copy.shuffleSeed = seed);
  }

  /** Leaves out these elements, with their ports and links. */
  public Export without(String... globalIds) {
    Set<String> all = new HashSet<>(leftOut);
    all.addAll(List.of(globalIds));
    return changed(copy -> copy.leftOut = all);
  }

  boolean isIfc2x3() {
    return schema == Schema.IFC2X3;
  }

  boolean nestsPorts() {
    return attachment == null ? !isIfc2x3() : attachment == Attachment.NESTED;
  }

  private Export changed(Consumer<Export> change) {
    Export copy = new Export();
    copy.schema = schema;
    copy.unit = unit;
    copy.ports = ports;
    copy.attachment = attachment;
    copy.rotationDegrees = rotationDegrees;
    copy.offset = offset;
    copy.meshSides = meshSides;
    copy.shuffleSeed = shuffleSeed;
    copy.leftOut = leftOut;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return "%s, %s, ports %s and %s, %s, turned %s at %s, shuffle %s, without %s"
        .formatted(
            schema,
            unit,
            ports,
            nestsPorts() ? "nested" : "connected",
            meshSides == 0 ? "extrusions" : meshSides + "-sided meshes",
            rotationDegrees,
            offset,
            shuffleSeed,
            new TreeSet<>(leftOut));
  }
}
