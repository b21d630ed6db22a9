package org.headloss.ifc.piping;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.network.Trait;

/** Reads a part's traits from its names, class and properties. */
final class Traits {
  private static final Set<String> NO = Set.of("false", "f", "0", "no", "nein", "não", "いいえ");

  private Traits() {}

  static Set<Trait> of(Draft draft, Vocabulary vocabulary) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Statements stated = draft.element.stated();
    List<Term> terms = draft.guess.terms();
    if (stated.has(Meaning.JOINTS)) {
      terms = new ArrayList<>(terms);
      terms.addAll(vocabulary.readAll(stated.texts(Meaning.JOINTS)));
    }
    for (Term term : terms) {
      // "Heating" in a name says what a part serves, not what it is.
      if (term.topics().isEmpty()) {
        traits.addAll(term.traits());
      }
    }
    byClass(draft, traits);
    if (stated.has(Meaning.HOSE_REEL_DATA) && !stated.has(Meaning.HYDRANT_DATA)) {
      traits.add(Trait.HOSE_REEL);
    }
    if (stated.positive(Meaning.CHARGE_PRESSURE, Stated::written).isPresent()) {
      traits.add(Trait.AUXILIARY);
    }
    traits.removeIf(trait -> !suits(trait, draft.kind));
    if (stated.has(Meaning.OPEN) && draft.kind.isValve() && isNo(stated.all(Meaning.OPEN).get(0))) {
      traits.add(Trait.CLOSED);
    }
    // Threaded fittings lose more.
    if (traits.contains(Trait.THREADED)) {
      traits.remove(Trait.WELDED);
    }
    if (draft.gravity) {
      traits.add(Trait.GRAVITY);
    }
    return traits.isEmpty() ? Set.of() : traits;
  }

  private static void byClass(Draft draft, Set<Trait> traits) {
    switch (draft.element.label().predefinedType()) {
      case "FLEXIBLESEGMENT" -> traits.add(Trait.FLEXIBLE);
      case "EXPANSION" -> traits.add(Trait.AUXILIARY);
      case "HOSEREEL" -> traits.add(Trait.HOSE_REEL);
      default -> {}
    }
    if (draft.family() == Family.EMITTER
        || (draft.element.label().predefinedType().equals("AIRHANDLER") && !draft.guess.isByName())
        || (draft.family() == Family.ANY_TERMINAL && !draft.guess.isByName())) {
      traits.add(Trait.EMITTER);
    }
  }

  private static boolean isNo(Stated answer) {
    String text = Normalizer.normalize(answer.property().text(), Normalizer.Form.NFKC);
    return NO.contains(text.strip().toLowerCase(Locale.ROOT)) || answer.property().number() == 0;
  }

  private static boolean suits(Trait trait, PartKind kind) {
    return switch (trait) {
      case CLOSED ->
          kind.isValve() && kind != PartKind.ALARM_VALVE && kind != PartKind.DELUGE_VALVE;
      case THREADED, WELDED -> true;
      case LONG_RADIUS -> kind == PartKind.ELBOW;
      case FLEXIBLE -> kind == PartKind.PIPE || kind == PartKind.COUPLING;
      case DRY -> kind == PartKind.ALARM_VALVE;
      case JOCKEY, STANDBY -> kind == PartKind.PUMP;
      case AUXILIARY -> kind == PartKind.TANK;
      case EMITTER -> kind == PartKind.EQUIPMENT;
      case STANDPIPE, OUTDOOR, HOSE_REEL -> kind == PartKind.HYDRANT;
      default -> false;
    };
  }
}
