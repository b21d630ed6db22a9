package org.headloss.calc.result;

import java.util.List;
import org.headloss.calc.catalog.PipeSize;
import org.headloss.calc.text.Text;

/**
 * How a system that fails on head could pass.
 *
 * @param summary one sentence: the head once solved again, or why no sizes can do it
 * @param steps empty when no sizes can
 * @param requiredHead with every step taken, from solving again; with no steps, the least that any
 *     sizes could reach
 */
public record Remedy(Text summary, List<Step> steps, double requiredHead) {
  /**
   * One run of pipe to enlarge, with its fittings.
   *
   * @param description one sentence that says where the run is, both sizes and the head saved
   * @param headSaved once the steps before it are taken
   */
  public record Step(
      Text description,
      List<Integer> parts,
      PipeSize from,
      PipeSize to,
      double length,
      double headSaved) {}
}
