package org.mcondg.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.internal.verify.PointVerdict.Finding;

/**
 * Judges whether a point is stationary, by the Karush–Kuhn–Tucker conditions. Each variable must
 * pass in its own scale, so none can hide another: the terms of its slope in the Lagrangian cancel,
 * or it rests on a bound, or real calls find nothing to gain, along it or along the Newton step of
 * all such variables.
 */
public final class PointVerifier {
  /** With more variables than this, only those that seem worst are probed. */
  public static final int MOST_PROBED = 100;

  private static final int SAMPLE = 3;

  /** The first probe moves a variable by this share of its size. */
  private static final double FIRST_PROBE = 1e-4;

  /** A valley may hide behind any move above this share of the tolerance. */
  private static final double FAINT = 1e-3;

  /** Once the budget has spent this much, a point fails if judging it takes more Jacobians. */
  public long until = Long.MAX_VALUE;

  private final Evaluator evaluator;
  private final double[] start;
  private final double[][] firstGradients;
  private final double tolerance;

  private final boolean[] judged;

  /**
   * A verifier for one descent. It costs a Jacobian, unless the evaluator's last was at the start.
   *
   * @param judged the objectives that the descent lowers
   * @param tolerance the share of its size by which a variable may be off. Its root is the share of
   *     its terms that a slope may keep, and the limit on a variable that real calls cannot
   *     improve.
   */
  public PointVerifier(Evaluator evaluator, boolean[] judged, double[] start, double tolerance) {
    this.evaluator = evaluator;
    this.judged = judged;
    this.start = start;
    this.tolerance = tolerance;

    firstGradients =
        Arrays.stream(evaluator.jacobian(start), 0, judged.length)
            .map(double[]::clone)
            .toArray(double[][]::new);
  }

  /** The verdict on a point, given the functions there and a guess at the multipliers. */
  public PointVerdict verify(double[] z, double[] values, Multipliers guess) {
    Lagrangian lagrangian = new Lagrangian(evaluator, z, values, guess, true);
    Examination examination = new Examination(lagrangian);
    Finding finding =
        !evaluator.isFeasible(z, values)
            ? Finding.INFEASIBLE
            : lagrangian.isUsable() ? examination.finding() : Finding.NOT_SMOOTH;
    if (finding != Finding.STATIONARY && examination.findsMoreNoise()) {
      examination = new Examination(lagrangian);
      finding = examination.finding();
    }
    return new PointVerdict(
        finding,
        Optional.ofNullable(examination.better),
        examination.moves,
        examination.resolution / Arrays.stream(lagrangian.weights, 0, judged.length).sum());
  }

  private final class Examination {
    final double[] moves;
    double resolution;
    double @Nullable [] better;

    private double largestGain;
    private @Nullable AxisProbe failed;
    private final Lagrangian lagrangian;
    private final double[] z;
    private final double loose = Math.sqrt(tolerance);

    /** The most that any variable changes the Lagrangian's terms over its size. */
    private double largestEffect;

    Examination(Lagrangian lagrangian) {
      this.lagrangian = lagrangian;
      z = lagrangian.z;
      moves = new double[z.length];
      resolution =
          4 * lagrangian.noise
              + Math.min(lagrangian.leeway / 10, 100 * tolerance * lagrangian.effect);
    }

    Finding finding() {
      int[] doubtful = IntStream.range(0, z.length).filter(this::isInDoubt).toArray();
      double overShape = lagrangian.fallOverShape();
      if (doubtful.length > 0 && overShape <= resolution + loose * leastTerms(doubtful)) {
        return Finding.STATIONARY;
      }
      int[] probed = chosen(doubtful);
      AxisProbe[] probes = new AxisProbe[probed.length];
      double negligible = 0;
      for (int k = 0; k < probed.length; k++) {
        int j = probed[k];
        double length = Math.max(lengthOf(j), travel(j));
        probes[k] = new AxisProbe(lagrangian, j, FIRST_PROBE * length, reach(j));
        double off = Math.max(tolerance * Math.min(size(j), travel(j)), Evaluator.noise(z[j]));
        resolution += probes[k].curvature * off * off;

        largestEffect = Math.max(largestEffect, probes[k].curvature * length * length);
        negligible += probes[k].curvature * Math.pow(FAINT * tolerance * length, 2);
      }
      Finding finding = Finding.STATIONARY;

      for (int k = 0; k < probed.length; k++) {
        Finding own = judge(probed[k], probes[k]);
        finding = own.compareTo(finding) > 0 ? own : finding;
        failed = own == Finding.STATIONARY ? failed : probes[k];
      }
      if (finding == Finding.STATIONARY
          && Arrays.stream(probes).mapToDouble(probe -> probe.gain).max().orElse(0) > negligible
          && mayLieInValley(doubtful)) {
        finding = Finding.IMPROVABLE;
      }
      if (finding == Finding.STATIONARY && !evaluator.form().isConvex()) {
        challenge(probed);
      }
      boolean blind =
          Arrays.stream(probes)
              .anyMatch(probe -> probe.flat || probe.gain > FIRST_PROBE * lagrangian.noise);
      return blind && isHidden(doubtful)
          ? Finding.HIDDEN
          : better != null ? Finding.IMPROVABLE : finding;
    }

    /** Terms that cancel within a function can round far more than its value shows. */
    boolean findsMoreNoise() {
      double noise = failed == null ? 0 : failed.scatter();
      boolean more = noise > lagrangian.noise && Double.isFinite(noise);
      lagrangian.noise = more ? noise : lagrangian.noise;
      return more;
    }

    private boolean isInDoubt(int j) {
      return Math.abs(lagrangian.slopes[j]) > loose * lagrangian.terms[j]
          && lagrangian.room(j) > Evaluator.noise(z[j]);
    }

    /** Slopes across the boundary of a curved set do not cancel, so the set itself must judge. */
    private double leastTerms(int[] doubtful) {
      return Arrays.stream(doubtful)
          .mapToDouble(j -> lagrangian.terms[j] * size(j))
          .average()
          .orElse(0);
    }

    /** A variable that no objective reads has a slope only through errors in the multipliers. */
    private double reach(int j) {
      return lagrangian.own[j] > 0 ? Double.POSITIVE_INFINITY : lagrangian.far(j);
    }

    private double size(int j) {
      return Math.min(lagrangian.set.width(j), Math.abs(z[j]));
    }

    private double lengthOf(int j) {
      return Math.max(size(j), FIRST_PROBE * evaluator.scaling().scales[j]);
    }

    /**
     * All that there is time for, but only a sample of those whose slopes the descent has ended.
     */
    private int[] chosen(int[] doubtful) {
      double[] scales = evaluator.scaling().scales;
      Map<Boolean, List<Integer>> byVanished =
          Arrays.stream(doubtful)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      j ->
                          -Math.abs(lagrangian.slopes[j])
                              * Math.min(lagrangian.room(j), scales[j])))
              .collect(Collectors.partitioningBy(this::hasVanished));
      return byVanished.entrySet().stream()
          .flatMap(
              group ->
                  group.getValue().stream()
                      .limit(
                          group.getKey()
                              ? SAMPLE
                              : z.length > MOST_PROBED ? 2 * SAMPLE : MOST_PROBED))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    /** Whether the secant from the start puts the minimum in this variable within the tolerance. */
    private boolean hasVanished(int j) {
      double share = Math.abs(lagrangian.slopes[j] / firstSlope(j));
      return share <= 1e3 * tolerance && share * travel(j) <= 1e3 * tolerance * size(j);
    }

    private double firstSlope(int j) {
      double slope = 0;
      for (int i = 0; i < judged.length; i++) {
        slope += lagrangian.weights[i] * firstGradients[i][j];
      }
      return slope;
    }

    private double travel(int j) {
      return Math.abs(z[j] - start[j]);
    }

    private Finding judge(int j, AxisProbe probe) {
      if (probe.contradicts) {
        return Finding.NOT_SMOOTH;
      }
      if (probe.gain <= resolution) {
        return Finding.STATIONARY;
      }
      if (Math.abs(probe.move) <= loose * size(j)
          && !probe.beaten
          && -lagrangian.change(lagrangian.moved(j, probe.move)) <= resolution) {
        return Finding.STATIONARY;
      }
      moves[j] = Math.abs(probe.move);
      for (double share = 1;
          share > FIRST_PROBE && !offer(lagrangian.moved(j, share * probe.move)); ) {
        share /= 10;
      }
      return Finding.IMPROVABLE;
    }

    /** Whether these variables may gain by moving together, and by more than their tolerance. */
    private boolean mayLieInValley(int[] variables) {
      double[] lengths = new double[z.length];
      for (int j : variables) {
        double length = Math.min(evaluator.scaling().scales[j], Math.max(lengthOf(j), travel(j)));
        double room = Math.min(lagrangian.set.room(z, j, 1), lagrangian.set.room(z, j, -1));
        lengths[j] = room > NewtonProbe.SPACING * length ? length : 0;
      }
      Optional<double[]> found = NewtonProbe.step(lagrangian, lengths, FAINT * tolerance, until);
      if (found.isEmpty()) {
        return true;
      }
      double[] step = found.get();
      if (Arrays.stream(variables).allMatch(j -> Math.abs(step[j]) <= loose * lengths[j])) {
        return false;
      }
      double[] point = lagrangian.moved(step);
      boolean gains = -lagrangian.change(point) > resolution;
      if (gains) {
        offer(point);
      }
      return gains;
    }

    /** Tries to beat the point where its gradient says nothing, as at a saddle or a cusp. */
    private void challenge(int[] probed) {
      IntStream silent =
          IntStream.range(0, z.length)
              .filter(j -> lagrangian.terms[j] == 0 && lagrangian.set.width(j) > 0);
      for (int j : silent.limit(SAMPLE).toArray()) {
        for (double share = 0.1; share > FIRST_PROBE / 100 && better == null; share /= 100) {
          offer(lagrangian.moved(j, share * evaluator.scaling().scales[j]));
          offer(lagrangian.moved(j, -share * evaluator.scaling().scales[j]));
        }
      }
      for (int j : probed) {
        offer(lagrangian.moved(j, Math.signum(lagrangian.slopes[j]) * FIRST_PROBE * lengthOf(j)));
      }
    }

    /**
     * Keeps a move if it is feasible, raises no judged objective, and gains the most so far. Tells
     * whether it is feasible and raises none.
     */
    private boolean offer(double[] point) {
      if (Arrays.equals(point, z) || !lagrangian.set.contains(point, evaluator.scaling().scales)) {
        return false;
      }
      double[] there = evaluator.values(point);
      double gain = 0;
      for (int i = 0; i < there.length; i++) {
        boolean holds =
            i < judged.length
                ? !judged[i] || there[i] <= lagrangian.values[i]
                : evaluator.form().violation(there, i)
                    <= evaluator.form().violation(lagrangian.values, i);
        if (!holds || !Double.isFinite(there[i])) {
          return false;
        }
        gain += i < judged.length ? lagrangian.weights[i] * (lagrangian.values[i] - there[i]) : 0;
      }
      if (gain > Math.max(largestGain, resolution)) {
        largestGain = gain;
        better = point;
      }
      return true;
    }

    /** Whether rounding is not far below what the variables can do at all, as beside 10²⁰. */
    private boolean isHidden(int[] doubtful) {
      double effect = Math.max(largestEffect, lagrangian.effect);
      for (int j : doubtful) {
        effect = Math.max(effect, lagrangian.terms[j] * size(j));
        effect = Math.max(effect, Math.abs(firstSlope(j)) * travel(j));
      }
      return doubtful.length > 0 && lagrangian.noise > 1e3 * loose * effect;
    }
  }
}
