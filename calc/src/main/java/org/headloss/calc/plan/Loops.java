package org.headloss.calc.plan;

import java.util.List;
import java.util.Optional;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Pipework;
import org.headloss.calc.network.Trait;
import org.headloss.calc.settings.Settings;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.trace.Walk;

/** Tells a closed circuit from a system that delivers water. */
final class Loops {
  private Loops() {}

  /**
   * The pumps of a piece whose water comes back to them; none where the piece is no closed circuit.
   */
  static List<Integer> circulators(Pipework pipework, Piece piece, Settings given) {
    Optional<Boolean> stated = given.find(SystemKeys.CLOSED_CIRCUIT);
    boolean emitters = piece.has(part -> part.is(Trait.EMITTER));
    boolean delivers =
        piece.has(part -> part.kind().isOutlet() || part.kind() == PartKind.FOOT_VALVE);
    if (!stated.orElse(emitters || !delivers)) {
      return List.of();
    }
    boolean sure = stated.isPresent() || emitters;
    List<Integer> pumps =
        piece.where(Walk::isMainPump).stream()
            .filter(pump -> sure || Walk.comesBack(pipework, pump))
            .toList();
    // The source may also be a boiler or a heat pump with its pump inside.
    Optional<String> source = given.find(SystemKeys.SOURCE);
    List<Integer> named =
        piece
            .where(part -> source.equals(Optional.of(part.globalId())) && part.ports().size() > 1)
            .stream()
            .filter(part -> sure || pumps.contains(part))
            .toList();
    return named.isEmpty() ? pumps : named;
  }
}
