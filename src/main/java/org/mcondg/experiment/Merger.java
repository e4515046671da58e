package org.mcondg.experiment;

import java.util.Comparator;
import java.util.List;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Range;

/** Joins ranges of starts. Each part holds one range, for one or more problems. */
final class Merger {
  private Merger() {}

  static List<ExperimentResult> merge(List<List<ExperimentResult>> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to merge. Give at least one result.");
    }
    List<ExperimentSpec> specs = SavedPlan.of(parts.get(0)).specs();
    Mismatch mismatch = new Mismatch("The parts", "Merge only ranges of one and the same plan.");
    parts.forEach(part -> mismatch.check(specs, SavedPlan.of(part).specs()));
    Range all = new Range(0, (int) specs.get(0).number(Settings.STARTS));
    requireCover(parts.stream().map(part -> part.get(0).range).toList(), all);
    List<ExperimentResult> whole = ResultAllocator.allocate(specs, all);
    for (List<ExperimentResult> part : parts) {
      for (int p = 0; p < whole.size(); p++) {
        copy(part.get(p), whole.get(p));
      }
    }
    return whole;
  }

  static void copy(ExperimentResult part, ExperimentResult whole) {
    for (int s = 0; s < whole.columns.size(); s++) {
      Interrupts.check();
      part.runs().get(s).trials().forEach(whole.columns.get(s)::copy);
    }
  }

  private static void requireCover(List<Range> ranges, Range all) {
    int next = all.from();
    for (Range range : ranges.stream().sorted(Comparator.comparingInt(Range::from)).toList()) {
      if (range.from() < next) {
        Range overlap = new Range(range.from(), Math.min(next, range.to()));
        throw new IllegalArgumentException(
            "The parts overlap in the starts " + overlap + ". Give each start once.");
      }
      requireNoGap(new Range(next, range.from()), all);
      next = range.to();
    }
    requireNoGap(new Range(next, all.to()), all);
  }

  private static void requireNoGap(Range gap, Range all) {
    if (gap.size() > 0) {
      throw new IllegalArgumentException(
          "The parts leave a gap: the starts "
              + gap
              + " of "
              + all
              + " are missing. Run them too.");
    }
  }
}
