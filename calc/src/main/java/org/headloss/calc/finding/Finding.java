package org.headloss.calc.finding;

import java.util.List;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One fault. Like faults are one finding with many elements.
 *
 * @param elements GlobalIds; empty when the fault is the whole model's
 * @param position where to look, in model coordinates, m
 * @param advice what to change in the authoring tool or the criteria
 */
public record Finding(
    String code,
    Severity severity,
    List<String> elements,
    @Nullable Vec3 position,
    Text message,
    Text advice) {

  /** A finding whose message and advice both take {@code args}. */
  public static Finding of(
      FindingCode code,
      Severity severity,
      List<String> elements,
      @Nullable Vec3 position,
      Object... args) {
    String key = code.area() + "." + code.code();
    return new Finding(
        code.code(),
        severity,
        List.copyOf(elements),
        position,
        Text.of(key, args),
        Text.of(key + ".fix", args));
  }
}
