package org.headloss.testmodels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Describes pipework once, and writes it as IFC in any {@link Export}.
 *
 * <pre>{@code
 * var model = new ModelBuilder();
 * model.from(0, 0, -2, 80).footValve().up(3).pump().gateValve().east(10)
 *     .tee(branch -> branch.size(40).north(2).hydrant().named("near"))
 *     .east(20).size(40).up(1).hydrant().named("far");
 * Path file = model.write(folder.resolve("model.ifc"), Export.DEFAULT.ports(Ports.NONE));
 * String governing = model.id("far");
 * }</pre>
 *
 * GlobalIds depend on the description alone. The file is streamed, so it can be far larger than the
 * heap.
 */
public final class ModelBuilder {
  record PortRef(Element element, int index) {}

  record Link(PortRef one, PortRef other) {}

  record Storey(String name, double elevation) {}

  final String name;
  final List<Link> links = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final NavigableMap<Double, Storey> storeys = new TreeMap<>();
  private final Layout layout = new Layout(this);
  boolean statesSizes;
  private boolean japanese;

  public ModelBuilder() {
    this("Test model");
  }

  /** Models of different names share no GlobalId. */
  public ModelBuilder(String name) {
    this.name = name;
  }

  /** Parts and types take Japanese names from here on. */
  public ModelBuilder inJapanese() {
    japanese = true;
    return this;
  }

  /** Pipes laid from here on state their nominal size in the standard property. */
  public ModelBuilder statingSizes() {
    statesSizes = true;
    return this;
  }

  /** An element belongs to the highest storey at or below its placement. */
  public ModelBuilder storey(String name, double elevation) {
    storeys.put(elevation, new Storey(name, elevation));
    return this;
  }

  /** Starts a run of JIS steel pipe. */
  public Run from(double x, double y, double z, int nominalMm) {
    return new Run(this, layout, new Point(x, y, z), Size.jis(nominalMm));
  }

  /** A blank element of an IFC4 class such as {@code IfcPipeFitting}: no type, body or ports. */
  public Element element(String ifcClass, String name) {
    return add(new Element(nextId(), ifcClass, null)).name(name);
  }

  /** A lone pipe between two points, with a port at each end and no links. */
  public Element pipe(Point from, Point to, double outerMm) {
    Point along = to.minus(from);
    return part(Kind.PIPE)
        .placedAt(from)
        .cylinder(from, to, outerMm)
        .port(from, along.times(-1))
        .port(to, along);
  }

  /** An element with the class, type and name of this kind, and no body or ports yet. */
  public Element part(Kind kind) {
    String word = japanese ? kind.japanese : kind.english;
    return add(new Element(nextId(), kind.ifcClass, kind))
        .name(word)
        .type(word)
        .predefinedType(kind.predefinedType);
  }

  /** Links two ports, each counted from 0 on its element. Twice gives a duplicated link. */
  public ModelBuilder link(Element one, int port, Element other, int otherPort) {
    links.add(new Link(new PortRef(one, port), new PortRef(other, otherPort)));
    return this;
  }

  /** Every element. This completes the layout, and no run can be laid afterwards. */
  public List<Element> elements() {
    layout.finish();
    return Collections.unmodifiableList(elements);
  }

  public List<Element> all(Kind kind) {
    return elements().stream().filter(element -> element.kind() == kind).toList();
  }

  /** The only element of this name. */
  public Element get(String name) {
    List<Element> found = elements().stream().filter(element -> name.equals(element.name)).toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(found.size() + " elements are named " + name);
    }
    return found.get(0);
  }

  /** The GlobalId of the only element of this name. */
  public String id(String name) {
    return get(name).globalId();
  }

  /** The elements that each element is linked to. */
  public Map<Element, List<Element>> neighbours() {
    Map<Element, List<Element>> neighbours = new HashMap<>();
    elements().forEach(element -> neighbours.put(element, new ArrayList<>()));
    for (Link link : links) {
      Objects.requireNonNull(neighbours.get(link.one().element())).add(link.other().element());
      Objects.requireNonNull(neighbours.get(link.other().element())).add(link.one().element());
    }
    return neighbours;
  }

  /** The elements on the way with the fewest parts between two, both included. */
  public List<Element> path(Element from, Element to) {
    Map<Element, List<Element>> neighbours = neighbours();
    Map<Element, Element> next = new HashMap<>(Map.of(to, to));
    for (Deque<Element> queue = new ArrayDeque<>(List.of(to)); !queue.isEmpty(); ) {
      Element element = queue.remove();
      for (Element neighbour : neighbours.getOrDefault(element, List.of())) {
        if (next.putIfAbsent(neighbour, element) == null) {
          queue.add(neighbour);
        }
      }
    }
    List<Element> path = new ArrayList<>(List.of(from));
    for (Element element = from; !element.equals(to); path.add(element)) {
      element = Objects.requireNonNull(next.get(element), "They are not connected");
    }
    return path;
  }

  public Path write(Path file) {
    return write(file, Export.DEFAULT);
  }

  public Path write(Path file, Export export) {
    return write(file, export, elements());
  }

  /** A file for each storey, named after it. Links between storeys are lost, as in real exports. */
  public List<Path> writeByStorey(Path folder, Export export) {
    List<Path> files = new ArrayList<>();
    for (Storey storey : storeys()) {
      List<Element> held = elements().stream().filter(e -> storeyOf(e).equals(storey)).toList();
      files.add(write(folder.resolve(storey.name() + ".ifc"), export, held));
    }
    return files;
  }

  /** The file's text, which is all ASCII unless raw records say otherwise. */
  public String text(Export export) {
    StringWriter out = new StringWriter();
    new IfcWriter(this, export, out).write(elements());
    return out.toString();
  }

  List<Storey> storeys() {
    if (storeys.isEmpty()) {
      storey("1F", 0);
    }
    return List.copyOf(storeys.values());
  }

  Storey storeyOf(Element element) {
    Map.Entry<Double, Storey> below = storeys.floorEntry(element.origin.z() + 1e-6);
    return below == null ? storeys().get(0) : below.getValue();
  }

  private Path write(Path file, Export export, List<Element> chosen) {
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      new IfcWriter(this, export, out).write(chosen);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Element add(Element element) {
    elements.add(element);
    return element;
  }

  private String nextId() {
    return GlobalIds.of(name + "/" + elements.size());
  }
}
