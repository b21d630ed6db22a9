package org.headloss.testmodels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the centre lines that runs walked into parts with bodies, ports and links. */
final class Layout {
  private static final double SAME_PLACE = 1e-4;

  /** A place where a run stopped. */
  static final class Node {
    final Point at;
    final List<Stretch> stretches = new ArrayList<>(3);
    @Nullable Element end;
    private @Nullable Element fitting;
    private double leg;
    private ModelBuilder.@Nullable PortRef loose;

    Node(Point at) {
      this.at = at;
    }

    /** The size of the fitting's leg that this stretch meets. */
    private Size sizeFor(Stretch stretch) {
      boolean elbow = fitting != null && fitting.kind() == Kind.ELBOW;
      return elbow ? stretches.get(0).size() : stretch.size();
    }
  }

  /** One move: its devices, then its pipe. */
  record Stretch(Node from, Node to, Size size, List<Element> devices, Element pipe) {
    Point leaving(Node node) {
      return to.at.minus(from.at).unit().times(node.equals(from) ? 1 : -1);
    }
  }

  private record Cell(long x, long y, long z) {
    @Override
    public int hashCode() {
      // A record's own hash collides badly on a regular grid.
      return Long.hashCode((x * 1_000_003 + y) * 0x9E3779B97F4A7C15L + z);
    }
  }

  private final ModelBuilder model;
  private final Map<Cell, Node> nodes = new LinkedHashMap<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private boolean finished;

  Layout(ModelBuilder model) {
    this.model = model;
  }

  Node node(Point at) {
    if (finished) {
      throw new IllegalStateException("Lay every run before asking for parts or writing");
    }
    Point scaled = at.times(1 / SAME_PLACE);
    Cell cell = new Cell(Math.round(scaled.x()), Math.round(scaled.y()), Math.round(scaled.z()));
    return nodes.computeIfAbsent(cell, unused -> new Node(at));
  }

  void add(Stretch stretch) {
    stretches.add(stretch);
    stretch.from().stretches.add(stretch);
    stretch.to().stretches.add(stretch);
  }

  void finish() {
    if (finished || nodes.isEmpty()) {
      return;
    }
    finished = true;
    nodes.values().forEach(this::fit);
    stretches.forEach(this::lay);
    nodes.clear();
    stretches.clear();
  }

  private void fit(Node node) {
    if (node.end != null && node.stretches.size() != 1) {
      throw new IllegalStateException("A " + node.end.kind() + " must end one run: " + node.at);
    }
    Kind kind = fittingFor(node);
    if (kind != null) {
      node.fitting = model.part(kind).system(node.stretches.get(0).pipe().system).placedAt(node.at);
      for (Stretch stretch : node.stretches) {
        node.leg = Math.max(node.leg, node.sizeFor(stretch).leg());
      }
    }
  }

  private static @Nullable Kind fittingFor(Node node) {
    List<Stretch> meeting = node.stretches;
    if (meeting.size() > 4) {
      throw new IllegalStateException("More than four pipes meet at " + node.at);
    }
    if (meeting.size() > 2) {
      return meeting.size() == 3 ? Kind.TEE : Kind.CROSS;
    }
    if (meeting.size() < 2) {
      return null;
    }
    if (meeting.get(0).leaving(node).dot(meeting.get(1).leaving(node)) > -1 + 1e-9) {
      return Kind.ELBOW;
    }
    return meeting.get(0).size().equals(meeting.get(1).size()) ? null : Kind.REDUCER;
  }

  private void lay(Stretch stretch) {
    Point along = stretch.leaving(stretch.from());
    Face face = leave(stretch.from(), stretch);
    for (Element device : stretch.devices()) {
      face = extend(face, device, along, 2 * stretch.size().leg(), stretch.size(), stretch.size());
    }
    Face far = leave(stretch.to(), stretch);
    double length = far.at().minus(face.at()).dot(along);
    if (length < SAME_PLACE) {
      throw new IllegalStateException("No room for pipe before " + stretch.to().at);
    }
    join(far, extend(face, stretch.pipe(), along, length, stretch.size(), stretch.size()));
  }

  /** Where the next part goes: against a port, or at a node that has no part of its own. */
  private record Face(Point at, ModelBuilder.@Nullable PortRef port, @Nullable Node bare) {}

  /** Builds the node's part towards this stretch, and gives the face that the stretch meets. */
  private Face leave(Node node, Stretch stretch) {
    Point out = stretch.leaving(node);
    if (node.end != null) {
      drawEnd(node.end.placedAt(node.at), node.at, out, stretch.size());
      return port(node.end, node.at, out, "SOURCEANDSINK");
    }
    if (node.fitting == null) {
      return new Face(node.at, null, node);
    }
    Size size = node.sizeFor(stretch);
    Point tip = node.at.plus(out.times(node.leg));
    Face face =
        port(node.fitting.cylinder(node.at, tip, size.outerMm()), tip, out, "SOURCEANDSINK");
    if (size.equals(stretch.size())) {
      return face;
    }
    Element reducer = model.part(Kind.REDUCER).system(stretch.pipe().system);
    double length = 2 * Math.max(size.leg(), stretch.size().leg());
    return extend(face, reducer, out, length, size, stretch.size());
  }

  /** Puts a straight part against a face, and gives its far face. */
  private Face extend(Face face, Element part, Point along, double length, Size in, Size out) {
    Point start = face.at();
    Point end = start.plus(along.times(length));
    part.placedAt(start);
    if (in.equals(out)) {
      part.cylinder(start, end, in.outerMm());
    } else {
      Point middle = start.plus(along.times(length / 2));
      part.cylinder(start, middle, in.outerMm()).cylinder(middle, end, out.outerMm());
    }
    boolean directed = part.kind() != null && part.kind().isDirected();
    join(face, port(part, start, along.times(-1), directed ? "SINK" : "SOURCEANDSINK"));
    return port(part, end, along, directed ? "SOURCE" : "SOURCEANDSINK");
  }

  private static Face port(Element part, Point at, Point facing, String flowDirection) {
    part.port(at, facing, flowDirection);
    return new Face(at, new ModelBuilder.PortRef(part, part.ports.size() - 1), null);
  }

  private void join(Face face, Face arriving) {
    Node bare = face.bare();
    ModelBuilder.PortRef other = bare == null ? face.port() : bare.loose;
    if (other != null && arriving.port() != null) {
      model.links.add(new ModelBuilder.Link(other, arriving.port()));
    } else if (bare != null) {
      bare.loose = arriving.port();
    }
  }

  /** A stub behind the port, and for a tank or a hydrant a box behind the stub. */
  private static void drawEnd(Element part, Point at, Point out, Size size) {
    if (!part.body.isEmpty()) {
      return;
    }
    Point back = at.minus(out.times(2 * size.leg()));
    part.cylinder(at, back, size.outerMm());
    if (part.kind() == Kind.TANK || part.kind() == Kind.HYDRANT) {
      double half = part.kind() == Kind.TANK ? 1 : 0.2;
      Point centre = back.minus(out.times(half));
      Point corner = new Point(half, half, half);
      part.box(centre.minus(corner), centre.plus(corner));
    }
  }
}
