package org.headloss.testmodels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One product of a model. A {@link Run} makes well-behaved ones; {@link ModelBuilder#element} makes
 * a blank one for a test to spoil as it likes. Positions are the model's, in metres.
 */
public final class Element {
  /** A place for a connection. Without {@code at} it has no placement. */
  record Port(@Nullable Point at, Point facing, String flowDirection) {}

  /** {@code value} is STEP text, or null where {@code metres} is to be put in the file's unit. */
  record Property(String set, String name, @Nullable String value, double metres) {}

  private final @Nullable Kind kind;
  String globalId;
  String ifcClass;
  @Nullable String name;
  @Nullable String description;
  @Nullable String predefinedType;
  @Nullable String typeName;
  @Nullable String material;
  @Nullable String system;
  Point origin = Point.ORIGIN;
  final List<Solid> body = new ArrayList<>();
  final List<Port> ports = new ArrayList<>();
  final List<Property> properties = new ArrayList<>();
  final List<Property> typeProperties = new ArrayList<>();
  final List<String> records = new ArrayList<>();

  Element(String globalId, String ifcClass, @Nullable Kind kind) {
    this.globalId = globalId;
    this.ifcClass = ifcClass;
    this.kind = kind;
  }

  public String globalId() {
    return globalId;
  }

  public Element globalId(String globalId) {
    this.globalId = globalId;
    return this;
  }

  /** What a {@link Run} laid it as; null for an element that a test made. */
  public @Nullable Kind kind() {
    return kind;
  }

  /** The distance between its first two ports: for a pipe, its length. */
  public double length() {
    return portAt(0).minus(portAt(1)).length();
  }

  public Point portAt(int index) {
    return Objects.requireNonNull(ports.get(index).at());
  }

  /** An IFC4 class name. In IFC2X3 it goes on the type, and the element takes its supertype. */
  public Element ifcClass(String ifcClass) {
    this.ifcClass = ifcClass;
    return this;
  }

  public Element name(@Nullable String name) {
    this.name = name;
    return this;
  }

  public Element description(String description) {
    this.description = description;
    return this;
  }

  /** Such as {@code BEND}. */
  public Element predefinedType(@Nullable String predefinedType) {
    this.predefinedType = predefinedType;
    return this;
  }

  /** The name of its type object, or null for none. Equal types are shared. */
  public Element type(@Nullable String typeName) {
    this.typeName = typeName;
    return this;
  }

  public Element material(@Nullable String material) {
    this.material = material;
    return this;
  }

  public Element system(@Nullable String system) {
    this.system = system;
    return this;
  }

  /** Its placement, which raw body records are relative to, and which decides its storey. */
  public Element placedAt(Point origin) {
    this.origin = origin;
    return this;
  }

  public Element cylinder(Point from, Point to, double outerMm) {
    body.add(new Solid.Cylinder(from, to, outerMm / 1000));
    return this;
  }

  public Element box(Point low, Point high) {
    body.add(new Solid.Box(low, high));
    return this;
  }

  /**
   * Replaces the body with STEP records numbered from {@code #1}, in the file's own unit. Those
   * that no other refers to are the items. {@code #context} is the body's representation context.
   */
  public Element body(String representationType, String records) {
    withoutBody().body.add(new Solid.Raw(representationType, records));
    return this;
  }

  public Element withoutBody() {
    body.clear();
    return this;
  }

  public Element port(@Nullable Point at, Point facing) {
    return port(at, facing, "SOURCEANDSINK");
  }

  public Element port(@Nullable Point at, Point facing, String flowDirection) {
    ports.add(new Port(at, facing, flowDirection));
    return this;
  }

  /** Drops its ports, and with them their links. */
  public Element withoutPorts() {
    ports.clear();
    return this;
  }

  /** A text property. */
  public Element property(String set, String name, String text) {
    return rawProperty(set, name, "IFCLABEL(" + StepFile.string(text) + ")");
  }

  /** A length property, written in the file's unit. A set named {@code Qto_…} holds quantities. */
  public Element lengthProperty(String set, String name, double metres) {
    properties.add(new Property(set, name, null, metres));
    return this;
  }

  /** A value in STEP, such as {@code IFCREAL(1.5)}; one in parentheses makes a list property. */
  public Element rawProperty(String set, String name, String value) {
    properties.add(new Property(set, name, value, 0));
    return this;
  }

  /** Moves the properties given so far to its type. */
  public Element propertiesOnType() {
    typeProperties.addAll(properties);
    properties.clear();
    return this;
  }

  /**
   * Any further STEP records, numbered from {@code #1}. They can refer to {@code #this}, {@code
   * #owner} and {@code #context}.
   */
  public Element records(String step) {
    records.add(step);
    return this;
  }
}
