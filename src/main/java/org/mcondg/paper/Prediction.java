package org.mcondg.paper;

import java.util.Arrays;
import java.util.Locale;

/**
 * The range in which one published figure should fall, if the paper ran what we run.
 *
 * <p>Then the paper's experiment is one more draw beside our R repeats, and equally likely to take
 * any of R + 1 ranks. So it lies between the k-th least and the k-th greatest repeat with a chance
 * of at least 1 − 2k/(R + 1), whatever the distribution. The range takes the largest k that keeps
 * this at 95%, and k = 1 for fewer than 39 repeats. Ranks need no special case for an infinite
 * Purity.
 */
public final class Prediction {
  /** Each tail may hold one rank in this many, which is 2.5%. */
  private static final int RANKS_PER_TAIL = 40;

  private final Published row;
  private final Measure measure;
  private final double[] sorted;
  private final int k;

  Prediction(Published row, Measure measure, double[] repeats) {
    this.row = row;
    this.measure = measure;
    sorted = repeats.clone();
    Arrays.sort(sorted);
    k = Math.max(1, (sorted.length + 1) / RANKS_PER_TAIL);
  }

  /** The name of the problem. */
  public String problem() {
    return row.problem();
  }

  /** "AS" or "TAS". */
  public String method() {
    return row.method();
  }

  /** What was measured. */
  public Measure measure() {
    return measure;
  }

  /** The paper's figure. */
  public double published() {
    return row.value(measure);
  }

  /** The median of our repeats. */
  public double median() {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The lower end of the range. */
  public double lower() {
    return sorted[k - 1];
  }

  /** The upper end of the range, which for Purity can be infinite. */
  public double upper() {
    return sorted[sorted.length - k];
  }

  /**
   * The least chance that the figure falls in the range, if the paper ran what we run: 97/101 for
   * 100 repeats.
   */
  public double coverage() {
    return 1 - 2.0 * k / (sorted.length + 1);
  }

  /** Whether some number in the range rounds to the paper's figure. */
  public boolean holds() {
    return repeatsInTheNearerTail() >= k;
  }

  /**
   * The two-sided chance of a rank this extreme, if the paper ran what we run. Its least value,
   * 2/(R + 1), means that the figure lies beyond every repeat.
   */
  public double pValue() {
    return Math.min(1, 2.0 * (repeatsInTheNearerTail() + 1) / (sorted.length + 1));
  }

  /** Repeats that round to the published figure count in both tails. */
  private long repeatsInTheNearerTail() {
    double least = published() - row.rounding(measure);
    double most = published() + row.rounding(measure);
    return Math.min(
        Arrays.stream(sorted).filter(value -> value <= most).count(),
        Arrays.stream(sorted).filter(value -> value >= least).count());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s of %s on %s: %s is %s [%.5g, %.5g]",
        measure.label(),
        method(),
        problem(),
        row.printed(measure),
        holds() ? "inside" : "outside",
        lower(),
        upper());
  }
}
