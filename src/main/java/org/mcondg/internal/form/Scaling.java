package org.mcondg.internal.form;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;

/**
 * The length of a large move in each variable. The bounds give a first guess, and {@link #fit}
 * measures the lengths over which all variables change the functions about equally. That is
 * equilibration (Ruiz 2001) of the Jacobian and, from differences of gradients along random
 * directions, of the Hessians (Bradley and Murray 2011). A round costs one Jacobian at any size.
 */
public final class Scaling {
  /** The scales are kept while each is within this factor of its measured length. */
  private static final double MISFIT = 30;

  /** No scale changes by more than this factor in one round. */
  private static final double LEAP = 1e5;

  /** A slope that changes by less than this share over a probe counts as constant. */
  private static final double STRAIGHT = 1e-6;

  private static final int ROUNDS = 16;

  /**
   * No scale is below this share of its variable, nor its effect below this share of an objective,
   * so that rounding never hides a probe.
   */
  private static final double RESOLVED = 1e-9;

  /** The scales. Every user of the run holds this very array, and so sees each fit. */
  public final double[] scales;

  private final ConvexSet set;

  /** The variables from this index on stand for kinks. */
  private final int firstKink;

  private final Function<double[], double[][]> jacobians;
  private final SplittableRandom random = new SplittableRandom(0);

  Scaling(ConvexSet set, int firstKink, Function<double[], double[][]> jacobians) {
    this.set = set;
    this.firstKink = firstKink;
    this.jacobians = jacobians;
    scales = new double[set.dimension()];
    guess(new double[scales.length]);
  }

  /** The scales at x that the bounds and rows of a set give, without any evaluation. */
  public static double[] ofRows(ConvexSet set, double[] x) {
    Scaling scaling = new Scaling(set, x.length, z -> new double[0][]);
    scaling.guess(x);
    scaling.fit(x, new double[0], new double[0]);
    return scaling.scales;
  }

  /** What {@link #fit} takes if nothing is known of m objectives' ranges. */
  public static double[] unknownRanges(int m) {
    double[] ranges = new double[m];
    Arrays.fill(ranges, Double.NaN);
    return ranges;
  }

  /** The same if only some of the objectives count. */
  public static double[] unknownRanges(boolean[] counted) {
    double[] ranges = new double[counted.length];
    Arrays.setAll(ranges, i -> counted[i] ? Double.NaN : Double.POSITIVE_INFINITY);
    return ranges;
  }

  /** Takes these lengths as the scales, where they are positive. */
  public void adopt(double[] lengths) {
    Arrays.setAll(scales, j -> lengths[j] > 0 ? Math.min(set.width(j), lengths[j]) : scales[j]);
  }

  /** Takes each width, or the variable's size at z where the width is open. */
  public void guess(double[] z) {
    Arrays.setAll(scales, j -> set.isOpen(j) ? Math.max(1, Math.abs(z[j])) : set.width(j));
  }

  /**
   * Measures the scales at z.
   *
   * @param ranges a large change in each objective, or NaN where that is not known. An objective
   *     with an infinite range is ignored.
   */
  public void fit(double[] z, double[] values, double[] ranges) {
    double[][] here =
        Arrays.stream(jacobians.apply(z)).map(double[]::clone).toArray(double[][]::new);
    boolean changed = false;
    for (int round = 0; round < ROUNDS; round++) {
      double[] factors = factors(z, values, here, ranges);
      // The factors are rough, so where they all agree but for that, their mean is better than
      // each.
      DoubleSummaryStatistics logs =
          Arrays.stream(factors)
              .filter(factor -> factor != 1)
              .map(StrictMath::log)
              .summaryStatistics();
      if (logs.getMax() - logs.getMin() < StrictMath.log(10 * MISFIT) && logs.getCount() > 0) {
        double mean = StrictMath.exp(logs.getAverage());
        Arrays.setAll(factors, j -> factors[j] == 1 ? 1 : mean);
      }
      double[] next = new double[z.length];
      boolean misfit = false;
      for (int j = 0; j < z.length; j++) {
        double factor = Math.max(1 / LEAP, Math.min(LEAP, factors[j]));
        next[j] = Math.min(set.width(j), Math.max(scales[j] * factor, RESOLVED * Math.abs(z[j])));
        // Long steps cross small hills, so a width that is not far too large is worth keeping.
        double allowed = scales[j] == set.width(j) && !changed ? 10 * MISFIT : MISFIT;
        misfit |= next[j] > allowed * scales[j] || scales[j] > allowed * next[j];
      }
      if (misfit || changed) {
        System.arraycopy(next, 0, scales, 0, next.length);
        changed = true;
      }
      if (!misfit) {
        break;
      }
    }
  }

  /**
   * For each variable, the largest multiple of its scale that changes no function by too much. A
   * straight line has no length of its own, so linear terms only scale the variables that nothing
   * else does, by a compromise among them.
   */
  private double[] factors(double[] z, double[] values, double[][] here, double[] ranges) {
    double[] probe = probe(z);
    double[][] there = jacobians.apply(probe);
    Factors factors = new Factors(z.length);
    for (int i = 0; i < here.length; i++) {
      Effects effects = new Effects(SparseVector.viewOf(here[i]), there[i], z, probe);
      if (i >= ranges.length) {
        effects.limit(factors, Math.max(effects.typical(), Math.abs(values[i])), false);
        effects.tie(factors);
      } else if (ranges[i] != Double.POSITIVE_INFINITY) {
        boolean known = !Double.isNaN(ranges[i]);
        effects.limit(
            factors,
            known ? ranges[i] : Math.max(effects.typical(), RESOLVED * Math.abs(values[i])),
            known);
      }
    }
    for (LinearRow row : set.rows) {
      Effects effects = new Effects(row.a, null, z, probe);
      effects.limit(factors, effects.typical(), false);
      effects.tie(factors);
    }
    return IntStream.range(0, z.length).mapToDouble(factors::of).toArray();
  }

  /** The least of the firm limits on each variable, and the geometric mean of the others. */
  private static final class Factors {
    final double[] firm;
    final double[] logs;

    /** For the variable of a kink, the factor at which it matches its operands. */
    final double[] tied;

    final int[] counts;

    Factors(int n) {
      firm = new double[n];
      Arrays.fill(firm, Double.POSITIVE_INFINITY);
      logs = new double[n];
      tied = new double[n];
      counts = new int[n];
    }

    double of(int j) {
      double least = tied[j] > 0 ? Math.min(tied[j], firm[j]) : firm[j];
      return least < Double.POSITIVE_INFINITY
          ? least
          : StrictMath.exp(logs[j] / Math.max(1, counts[j]));
    }
  }

  /** A point that is a part of a scale away in each variable, and off the bounds. */
  private double[] probe(double[] z) {
    double[] probe = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      double move = scales[j] * random.nextDouble(0.1, 0.3) * (random.nextBoolean() ? 1 : -1);
      probe[j] =
          set.clip(j, set.room(z, j, move) > 1.5 * Math.abs(move) ? z[j] + move : z[j] - move);
    }
    return probe;
  }

  /** Moving a variable by t scales changes one function by about slope × t + bend × t². */
  private final class Effects {
    private final SparseVector gradient;
    private final double[] slopes;
    private final double[] bends;

    Effects(SparseVector gradient, double @Nullable [] probed, double[] z, double[] probe) {
      this.gradient = gradient;
      slopes = new double[gradient.count()];
      bends = new double[gradient.count()];
      for (int k = 0; k < slopes.length; k++) {
        int j = gradient.position(k);
        double slope = gradient.value(k);
        // The slope of a root on its bound says nothing of the rest of the range.
        if (probed != null
            && (z[j] == set.lower[j] || z[j] == set.upper[j])
            && slope / probed[j] > MISFIT
            && probed[j] != 0) {
          slope = 2 * probed[j];
        }
        if (Double.isFinite(slope) && probe[j] != z[j]) {
          slopes[k] = Math.abs(slope) * scales[j];
          double change = probed == null ? 0 : Math.abs(probed[j] - slope);
          bends[k] =
              change <= STRAIGHT * Math.abs(slope)
                  ? 0
                  : change * scales[j] * (scales[j] / Math.abs(probe[j] - z[j])) / 2;
        }
      }
    }

    /**
     * The median change that a variable makes before it meets its bounds or the function turns. A
     * variable that is at its turn already does not count.
     */
    double typical() {
      double[] changes = new double[slopes.length];
      double curved = 0;
      for (int k = 0; k < slopes.length; k++) {
        int j = gradient.position(k);
        double turn = bends[k] > 0 && slopes[k] > 0 ? slopes[k] / bends[k] : 1;
        double t = Math.min(turn, set.width(j) / scales[j]);
        changes[k] = (slopes[k] + bends[k] * t) * t;
        curved = bends[k] > 0 && t == turn && changes[k] > curved ? changes[k] : curved;
      }
      double least = curved / LEAP;
      double[] sorted =
          Arrays.stream(changes)
              .filter(change -> change > least && change < Double.POSITIVE_INFINITY)
              .sorted()
              .toArray();
      int count = sorted.length;
      return count == 0 ? 0 : Math.sqrt(sorted[(count - 1) / 2]) * Math.sqrt(sorted[count / 2]);
    }

    /**
     * The constraints that hold a kink's variable above its operands have it last, with slope −1.
     */
    void tie(Factors factors) {
      int last = slopes.length - 1;
      while (last > 0 && slopes[last] == 0) {
        last--;
      }
      if (last > 0 && gradient.position(last) >= firstKink && gradient.value(last) == -1) {
        double operands = Arrays.stream(slopes, 0, last).sum() + Vectors.sum(bends);
        int j = gradient.position(last);
        factors.tied[j] = Math.max(factors.tied[j], operands / slopes[last]);
      }
    }

    /** Notes for each variable the t at which the change is this large. */
    void limit(Factors factors, double change, boolean firm) {
      // A line in one variable alone is content with any scale, and would only slow the others.
      boolean compares = Arrays.stream(slopes).filter(slope -> slope > 0).count() > 1;
      for (int k = 0; k < slopes.length; k++) {
        int j = gradient.position(k);
        // A probe that overflows has gone too far.
        double t =
            Double.isFinite(bends[k])
                ? 1 / (slopes[k] / change + Math.sqrt(bends[k] / change))
                : 1 / (2 * MISFIT);
        if (t > 0 && (firm || bends[k] != 0)) {
          factors.firm[j] = Math.min(factors.firm[j], t);
        } else if (compares && t > 0 && t < Double.POSITIVE_INFINITY) {
          factors.logs[j] += StrictMath.log(t);
          factors.counts[j]++;
        }
      }
    }
  }
}
