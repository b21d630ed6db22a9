package org.headloss.calc.plan;

import java.util.List;
import java.util.stream.Stream;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.rules.RuleSet;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.text.Text;
import org.headloss.calc.trace.Intake;

/**
 * One system to check.
 *
 * @param members the parts of its network
 * @param intakes empty when no source was found; in a closed circuit, the one pump
 * @param outlets those in the network; in a closed circuit, the emitters
 * @param cutOff outlets that should belong to it, in pieces of pipework with no source
 * @param findings an error among them makes the system incomplete
 */
public record Plan(
    String name,
    Settings given,
    RuleSet rules,
    boolean closedCircuit,
    List<Integer> members,
    List<Intake> intakes,
    List<Integer> outlets,
    List<Integer> cutOff,
    List<Text> assumptions,
    List<Finding> findings) {

  /** The same system with more outlets, of which so many flow at once. */
  public Plan withOutlets(List<Integer> more, int simultaneous) {
    return new Plan(
        name,
        given.with(SystemKeys.SIMULTANEOUS, simultaneous),
        rules,
        closedCircuit,
        members,
        intakes,
        Stream.concat(outlets.stream(), more.stream()).toList(),
        cutOff,
        assumptions,
        findings);
  }

  Plan named(String other) {
    return new Plan(
        other,
        given,
        rules,
        closedCircuit,
        members,
        intakes,
        outlets,
        cutOff,
        assumptions,
        findings);
  }
}
