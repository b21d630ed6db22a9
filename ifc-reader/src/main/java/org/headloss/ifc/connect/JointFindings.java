package org.headloss.ifc.connect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Joint;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.text.Text;
import org.headloss.calc.units.Dimension;
import org.headloss.calc.units.Quantity;
import org.headloss.ifc.connect.Connections.Candidate;
import org.headloss.ifc.connect.Connections.OpenEnd;
import org.headloss.ifc.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** Says what was inferred, and what is still open. */
final class JointFindings {
  /** How many gaps get a finding of their own; the rest share one. */
  private static final int LISTED_GAPS = 20;

  private record Gap(End end, Candidate candidate) {}

  private final Assembly assembly;
  private final List<Joint> joints;
  private final List<OpenEnd> openEnds;
  private final List<Vec3> footValves = new ArrayList<>();

  private final List<Finding> findings = new ArrayList<>();
  private int[] networks = {};

  JointFindings(Assembly assembly, List<Joint> joints, List<OpenEnd> openEnds) {
    this.assembly = assembly;
    this.joints = joints;
    this.openEnds = openEnds;
    for (Member member : assembly.members) {
      if (member.kind == PartKind.FOOT_VALVE) {
        member.ends.forEach(end -> footValves.add(end.position));
      }
    }
  }

  List<Finding> all(List<Link> unfollowed) {
    bodies();
    joints(JointCode.INFERRED_JOINT, Severity.INFO, joint -> joint.basis().isInferred());
    joints(JointCode.JOINED_BY_TOUCH, Severity.WARNING, this::isTouch);
    joints(
        JointCode.IMPLIED_ELBOW, Severity.WARNING, joint -> joint.implied() == Joint.Implied.ELBOW);
    joints(
        JointCode.IMPLIED_TEE, Severity.WARNING, joint -> joint.implied() == Joint.Implied.BRANCH);
    joints(
        JointCode.WIDE_LINK,
        Severity.WARNING,
        joint -> isLink(joint, Tolerance.WIDE) && !isLink(joint, Tolerance.MISSING));
    joints(JointCode.LINK_ACROSS_GAP, Severity.ERROR, joint -> isLink(joint, Tolerance.MISSING));
    unfollowed(unfollowed);
    joints(
        JointCode.VALVE_OVER_PIPE,
        Severity.WARNING,
        joint -> joint.implied() == Joint.Implied.IN_LINE && joint.portB() == 0);
    openEnds();
    return List.copyOf(findings);
  }

  /** Pipes with no measurement, and other parts whose lack of one may be why they are open. */
  private void bodies() {
    Map<Text, List<Member>> byReason = new LinkedHashMap<>();
    for (Member member : assembly.members) {
      if ((member.isPipe() || member.joinedEnds() == 0)
          && member.piece.shape().get() instanceof Shape.Unmeasured shape
          && shape.fault() != Shape.Fault.ABSENT) {
        byReason.computeIfAbsent(shape.reason(), reason -> new ArrayList<>()).add(member);
      }
    }
    byReason.forEach(
        (reason, members) -> {
          Shape.Unmeasured first = (Shape.Unmeasured) members.get(0).piece.shape().get();
          boolean invalid = first.fault() == Shape.Fault.INVALID;
          JointCode code = invalid ? JointCode.BODY_INVALID : JointCode.BODY_NOT_MEASURED;
          add(code, Severity.WARNING, members, first.origin(), members.size(), reason);
        });
  }

  private static boolean isLink(Joint joint, double widerThan) {
    return joint.basis() == Joint.Basis.MODEL && joint.gap() > widerThan;
  }

  private boolean isTouch(Joint joint) {
    return joint.basis().isInferred() && end(joint.partA(), joint.portA()).ties.get(0).touch;
  }

  private void joints(JointCode code, Severity severity, Predicate<Joint> test) {
    List<Member> members = new ArrayList<>();
    Joint widest = null;
    for (Joint joint : joints) {
      if (test.test(joint)) {
        members.add(assembly.member(joint.partA()));
        members.add(assembly.member(joint.partB()));
        widest = widest == null || joint.gap() > widest.gap() + 1e-5 ? joint : widest;
      }
    }
    if (widest != null) {
      Vec3 at = end(widest.partA(), widest.portA()).position;
      add(code, severity, members, at, members.size() / 2, distance(widest.gap()));
    }
  }

  private void unfollowed(List<Link> unfollowed) {
    List<Member> members = new ArrayList<>();
    for (Link link : unfollowed) {
      members.add(link.a());
      members.add(link.b());
    }
    if (!members.isEmpty()) {
      Vec3 at = members.get(0).middle();
      add(JointCode.LINK_NOT_FOLLOWED, Severity.WARNING, members, at, unfollowed.size());
    }
  }

  private void openEnds() {
    List<End> open = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    Set<List<Integer>> pairs = new HashSet<>();
    for (OpenEnd openEnd : openEnds) {
      End end = end(openEnd.part(), openEnd.port());
      Candidate nearest = openEnd.nearest();
      if (!isUsuallyOpen(end) && !isPit(end.owner)) {
        open.add(end);
        if (nearest != null
            && mayBeMissing(end, nearest)
            && pairs.add(unordered(openEnd.part(), nearest.part()))) {
          gaps.add(new Gap(end, nearest));
        }
      }
    }
    if (!open.isEmpty()) {
      List<Member> members = open.stream().map(end -> end.owner).toList();
      add(JointCode.OPEN_END, Severity.WARNING, members, open.get(0).position, open.size());
    }
    gaps(gaps);
  }

  /** Two ends of one network that neither lie close nor face each other are just two open ends. */
  private boolean mayBeMissing(End end, Candidate candidate) {
    return candidate.distance() < Tolerance.MISSING
        || (end.ahead(candidate.position()) > 0
            && end.aside(candidate.position()) < 2 * Tolerance.WIDE)
        || network(end.owner.index) != network(candidate.part());
  }

  /** The part that stands for all those that are joined to this one. */
  private int network(int part) {
    if (networks.length == 0) {
      networks = IntStream.range(0, assembly.members.size()).toArray();
      joints.forEach(joint -> networks[network(joint.partA())] = network(joint.partB()));
    }
    int at = part;
    while (networks[at] != at) {
      networks[at] = networks[networks[at]];
      at = networks[at];
    }
    return at;
  }

  private void gaps(List<Gap> gaps) {
    gaps.sort(Comparator.comparingLong(gap -> Math.round(gap.candidate.distance() * 10007)));
    List<Member> rest = new ArrayList<>();
    for (int i = 0; i < gaps.size(); i++) {
      End end = gaps.get(i).end;
      Candidate candidate = gaps.get(i).candidate;
      Member other = assembly.member(candidate.part());
      if (i < LISTED_GAPS) {
        add(
            JointCode.GAP,
            Severity.WARNING,
            List.of(end.owner, other),
            end.position.towards(candidate.position(), 0.5),
            end.owner.piece.label(),
            other.piece.label(),
            distance(candidate.distance()));
      } else {
        rest.addAll(List.of(end.owner, other));
      }
    }
    if (!rest.isEmpty()) {
      Gap next = gaps.get(LISTED_GAPS);
      Quantity least = distance(next.candidate.distance());
      add(JointCode.MORE_GAPS, Severity.WARNING, rest, next.end.position, rest.size() / 2, least);
    }
  }

  /** Drains and vents of fixtures and tanks, and the spindle ports of valves, join nothing. */
  private static boolean isUsuallyOpen(End end) {
    Member member = end.owner;
    if (member.isPipe()) {
      return false;
    }
    if (member.kind == PartKind.COUPLING && member.joinedEnds() == 0) {
      // Housings and loose flanges are drawn over joints. If a joint lacks one, its own ends are
      // open.
      return true;
    }
    if (member.kind == PartKind.UNKNOWN
        && end.source == End.Source.OPENING
        && member.joinedEnds() > 0) {
      // It is a guess that this face is a leg at all.
      return true;
    }
    boolean fitting = member.isInLine() && !member.kind.isValve();
    return !fitting && member.joinedEnds() >= member.usualPorts();
  }

  /** A tank that a foot valve hangs in needs no joint. */
  private boolean isPit(Member member) {
    Shape.Body body = member.kind == PartKind.TANK ? member.body() : null;
    return body != null && footValves.stream().anyMatch(at -> body.bounds().distance(at) == 0);
  }

  private static List<Integer> unordered(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  private End end(int part, int port) {
    return assembly.member(part).ends.get(port);
  }

  /** Millimetres for a small distance, and metres for a large one. */
  private static Quantity distance(double metres) {
    return (metres < Tolerance.MISSING ? Dimension.DIAMETER : Dimension.LENGTH).of(metres);
  }

  private void add(
      JointCode code, Severity severity, List<Member> members, @Nullable Vec3 at, Object... args) {
    BitSet distinct = new BitSet();
    members.forEach(member -> distinct.set(member.index));
    List<String> ids =
        distinct.stream().mapToObj(i -> assembly.member(i).piece.globalId()).toList();
    findings.add(Finding.of(code, severity, ids, at, args));
  }
}
