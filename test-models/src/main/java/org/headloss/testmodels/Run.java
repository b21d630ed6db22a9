package org.headloss.testmodels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A pipefitter who walks through the building and lays pipe behind.
 *
 * <p>Moves are in metres from centre to centre. An elbow, tee, cross or reducer appears wherever
 * moves meet and need one; arriving where a run has already stopped joins it, which closes a loop.
 * What is not pipe takes its room out of the pipe, by these rules (DN is the nominal size):
 *
 * <ul>
 *   <li>each leg of a fitting is as long as the largest DN that meets there: 0.1 m at 100A;
 *   <li>a valve or pump is 2 DN long and sits at the start of the next move, after any fitting;
 *   <li>an elbow keeps the size that arrives, and a reducer of twice the larger DN follows it;
 *   <li>a foot valve, tank or outlet ends a run, and its port is exactly where the run stops.
 * </ul>
 */
public final class Run {
  private final ModelBuilder model;
  private final Layout layout;
  private final List<Element> waiting = new ArrayList<>();
  private Layout.Node here;
  private Size size;
  private @Nullable String system;
  private @Nullable String material;
  private @Nullable Element last;

  Run(ModelBuilder model, Layout layout, Point start, Size size) {
    this.model = model;
    this.layout = layout;
    this.here = layout.node(start);
    this.size = size;
  }

  /** The JIS nominal size from here on. */
  public Run size(int nominalMm) {
    size = Size.jis(nominalMm);
    return this;
  }

  /** A size of any other standard. */
  public Run size(int nominalMm, double outerMm) {
    size = new Size(nominalMm, outerMm);
    return this;
  }

  public Run system(String name) {
    system = name;
    return this;
  }

  /** The material of the pipes from here on. */
  public Run material(String name) {
    material = name;
    return this;
  }

  public Run east(double metres) {
    return by(metres, 0, 0);
  }

  public Run west(double metres) {
    return by(-metres, 0, 0);
  }

  public Run north(double metres) {
    return by(0, metres, 0);
  }

  public Run south(double metres) {
    return by(0, -metres, 0);
  }

  public Run up(double metres) {
    return by(0, 0, metres);
  }

  public Run down(double metres) {
    return by(0, 0, -metres);
  }

  public Run by(double east, double north, double up) {
    return to(position().plus(new Point(east, north, up)));
  }

  public Run to(Point end) {
    Layout.Node there = layout.node(end);
    Element pipe = part(Kind.PIPE).material(material);
    if (model.statesSizes) {
      pipe.lengthProperty(
          "Pset_PipeSegmentTypeCommon", "NominalDiameter", size.nominalMm() / 1000.0);
    }
    layout.add(new Layout.Stretch(here, there, size, List.copyOf(waiting), pipe));
    waiting.clear();
    here = there;
    return this;
  }

  public Point position() {
    return here.at;
  }

  /** A second fitter who starts here, with this one's size, system and material. */
  public Run branch() {
    Run branch = new Run(model, layout, position(), size);
    branch.system = system;
    branch.material = material;
    return branch;
  }

  /** Lays a branch from here, then carries on with this run. */
  public Run tee(Consumer<Run> branch) {
    branch.accept(branch());
    return this;
  }

  /** Names the latest pipe or device, so that {@link ModelBuilder#id} finds it. */
  public Run named(String name) {
    return with(element -> element.name(name));
  }

  /** Changes the latest pipe or device: its class, type, material or properties. */
  public Run with(Consumer<Element> change) {
    change.accept(Objects.requireNonNull(last, "Nothing has been laid yet"));
    return this;
  }

  /** A device in the line. A check valve or pump faces the way that the run goes. */
  public Run inline(Kind kind) {
    waiting.add(part(kind));
    return this;
  }

  /** A device at the start or the end of a run. */
  public Run end(Kind kind) {
    if (!waiting.isEmpty() || here.end != null) {
      throw new IllegalStateException("Move on before the " + kind + " at " + position());
    }
    here.end = part(kind);
    return this;
  }

  public Run pump() {
    return inline(Kind.PUMP);
  }

  public Run gateValve() {
    return inline(Kind.GATE_VALVE);
  }

  public Run checkValve() {
    return inline(Kind.CHECK_VALVE);
  }

  public Run alarmValve() {
    return inline(Kind.ALARM_VALVE);
  }

  public Run footValve() {
    return end(Kind.FOOT_VALVE);
  }

  public Run tank() {
    return end(Kind.TANK);
  }

  public Run hydrant() {
    return end(Kind.HYDRANT);
  }

  public Run sprinkler() {
    return end(Kind.SPRINKLER);
  }

  public Run outlet() {
    return end(Kind.OUTLET);
  }

  public Run cap() {
    return end(Kind.CAP);
  }

  private Element part(Kind kind) {
    last = model.part(kind).system(system);
    return last;
  }
}
