package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.internal.verify.PointVerdict;
import org.mcondg.internal.verify.PointVerifier;

/**
 * Lowers some objectives together until the verifier accepts the point. From the best feasible
 * point a it minimises maxᵢ (fᵢ(z) − fᵢ(a)) / rᵢ by quasi-Newton steps (Fliege, Graña Drummond and
 * Svaiter 2009), where rᵢ is objective i's range about a, and a follows each better point.
 */
public final class Descent {
  /** The scales are measured again after this many steps, and then after twice as many. */
  private static final int FIRST_ROUND = 15;

  private static final int LONGEST_ROUND = 60;

  /** Gives up after this many rounds in a row that gain nothing. */
  private static final int PATIENCE = 3;

  /**
   * The end of a round may be worse by this share, since it keeps further inside the constraints.
   */
  private static final double MARGIN = 1e-9;

  /** A variable that cannot move downhill counts this much in an objective's range. */
  private static final double BLOCKED = 1e-6;

  /** A variable that a round has shrunk by this factor may be on its way to 0. */
  private static final double VANISHING = 1e-3;

  private final Evaluator evaluator;
  private final Form form;
  private final ScalarSolver solver;
  private final boolean[] judged;
  private final double tolerance;
  private final Observer observer;
  private final PointVerifier verifier;
  private final Divergence divergence;
  private boolean stopped;

  /** The best feasible point, and the functions there. */
  public double[] best;

  public double[] values;

  /** Whether each objective is divided by its range. If not, their units steer the path. */
  public boolean scalesObjectives = true;

  /**
   * A descent from a feasible point.
   *
   * @param judged the objectives to lower
   * @param tolerance as for the {@link PointVerifier}
   */
  public Descent(
      Evaluator evaluator,
      ScalarSolver solver,
      boolean[] judged,
      double tolerance,
      double[] start,
      double[] startValues,
      Observer observer) {
    this.evaluator = evaluator;
    this.solver = solver;
    this.judged = judged;
    this.tolerance = tolerance;
    this.observer = observer;
    form = evaluator.form();
    best = start;
    values = startValues;
    verifier = new PointVerifier(evaluator, judged, start, tolerance);
    divergence = new Divergence(evaluator.problem, judged, start);
  }

  /**
   * Descends in rounds. The verdict is on {@link #best}, and is empty if the observer ended the
   * run.
   *
   * @throws IllegalArgumentException if the objectives improve without limit
   */
  public Optional<PointVerdict> run() {
    double aim = tolerance / 100;
    int steps = FIRST_ROUND;
    boolean confirmed = false;
    double[] fitted = ranges();
    int rejections = 0;
    for (int idle = 0; ; ) {
      if (idle == PATIENCE) {
        verifier.settleForValues();
      }
      regainFeasibility();
      double[] before = best;
      double[] valuesBefore = values.clone();
      Scalarization goal = goal();
      Optional<Solution> end = stopped ? Optional.empty() : round(goal, aim, steps);
      if (stopped) {
        return Optional.empty();
      }
      // A round that crawls to its last step may be at rest too.
      Optional<PointVerdict> verdict =
          end.map(this::verify)
              .or(
                  () ->
                      hasGained(valuesBefore)
                          ? Optional.empty()
                          : Optional.of(verdictAt(best, values)));
      if (idle > 0 && verdict.filter(found -> !found.passed()).isPresent()) {
        Optional<PointVerdict> failed = verdict;
        verdict = byOneObjective().or(() -> failed);
      }
      boolean passed = verdict.filter(PointVerdict::passed).isPresent();
      // Gradients may show a valley that no single variable does. And what counts as feasible rests
      // on the scales, so those from far away are measured once more.
      confirmed &= !hasGained(valuesBefore);
      boolean stale =
          passed && !confirmed && (verdict.get().faint || (isConstrained() && isFarFrom(fitted)));
      confirmed |= stale;
      if (verdict.isPresent() && !stale && (passed || idle >= PATIENCE)) {
        divergence.checkEnd(evaluator, form.design(best), verdict.get().passed());
        return verdict;
      }
      verdict.flatMap(found -> found.better).ifPresent(z -> offer(goal, z));
      offer(goal, vanished(before));
      if (stopped) {
        return Optional.empty();
      }
      idle = hasGained(valuesBefore) ? 0 : idle + 1;
      aim = end.isPresent() ? 0 : aim;
      steps = end.isPresent() ? steps : Math.min(2 * steps, LONGEST_ROUND);
      boolean crawled = goal.value(valuesBefore) < tolerance;
      rejections = !passed && (end.isPresent() || crawled) ? rejections + 1 : 0;
      if (!passed || isConstrained()) {
        rescale(verdict, passed ? 0 : Math.max(idle, rejections - 1));
      }
      fitted = ranges();
    }
  }

  /** Says of m objectives that each is to be lowered. */
  public static boolean[] all(int m) {
    boolean[] all = new boolean[m];
    Arrays.fill(all, true);
    return all;
  }

  /** The verdict on any feasible point. */
  public PointVerdict verdictAt(double[] z, double[] there) {
    best = z;
    values = there;
    return verifier.verify(z, there, solver.multipliersAt(goal(), z, there).multipliers);
  }

  /** At the minimum of one objective, the solver's weights on the others are noise. */
  private Optional<PointVerdict> byOneObjective() {
    double[] ranges = ranges();
    int[] objectives = IntStream.range(0, form.m).filter(i -> judged[i]).toArray();
    return Arrays.stream(objectives.length > 1 ? objectives : new int[0])
        .mapToObj(
            i -> {
              double[] weights = new double[form.m];
              weights[i] = 1 / ranges[i];
              Scalarization alone =
                  new Scalarization(Arrays.copyOf(values, form.m), weights, new double[form.m]);
              return verifier.verify(
                  best, values, solver.multipliersAt(alone, best, values).multipliers);
            })
        .filter(PointVerdict::passed)
        .findFirst();
  }

  private PointVerdict verify(Solution end) {
    return end.x == best ? verifier.verify(best, values, end.multipliers) : verdictAt(best, values);
  }

  private boolean isConstrained() {
    return form.size > form.m || !form.set.rows.isEmpty();
  }

  private boolean isFarFrom(double[] earlierRanges) {
    double[] ranges = ranges();
    return IntStream.range(0, form.m)
        .anyMatch(i -> judged[i] && ranges[i] < VANISHING * earlierRanges[i]);
  }

  /** How far each objective could fall within the scales, to first order. */
  private double[] ranges() {
    double[][] jacobian = evaluator.jacobian(best);
    double[] scales = evaluator.scaling().scales;
    double[] ranges = new double[form.m];
    for (int i = 0; i < form.m; i++) {
      for (int j = 0; j < best.length; j++) {
        double room = Math.min(scales[j], form.set.room(best, j, -jacobian[i][j]));
        double fall = Math.abs(jacobian[i][j]) * Math.max(room, BLOCKED * scales[j]);
        ranges[i] += Double.isFinite(fall) ? fall : 0;
      }
      ranges[i] = ranges[i] > Double.MIN_NORMAL ? ranges[i] : 1;
    }
    return ranges;
  }

  private Scalarization goal() {
    double[] ranges = ranges();
    double[] weights = new double[form.m];
    Arrays.setAll(
        weights, i -> !judged[i] ? 0 : 1 / (scalesObjectives ? ranges[i] : Vectors.max(ranges)));
    return new Scalarization(Arrays.copyOf(values, form.m), new double[form.m], weights);
  }

  /** Takes up to so many steps, and gives the solver's end unless they ran out. */
  private Optional<Solution> round(Scalarization goal, double aim, int steps) {
    boolean constrained = form.size > form.m;
    int[] taken = {0};
    Solution end =
        solver.solve(
            goal,
            best,
            values,
            aim,
            (z, there) -> {
              if (goal.value(there) <= 0 && evaluator.isFeasible(z, there)) {
                moveTo(goal, z, there);
              } else if (constrained) {
                stopped = !observer.stepped(z, there, false);
              }
              return !stopped && ++taken[0] < steps;
            });
    if (!stopped && constrained && end.x != best) {
      Restoration restoration = new Restoration(evaluator, observer);
      if (restoration.nearby(end.x, end.values) && goal.value(restoration.values) <= MARGIN) {
        moveTo(goal, restoration.point, restoration.values);
      }
      stopped |= restoration.stopped;
    }
    return Optional.of(end).filter(solved -> taken[0] < steps);
  }

  /** Finer scales tolerate less, so a point may no longer count as feasible. */
  private void regainFeasibility() {
    if (!evaluator.isFeasible(best, values)) {
      double[] z = NearestPoint.in(form.set, best, evaluator.scaling().scales);
      Restoration restoration = new Restoration(evaluator, (point, there, isBest) -> true);
      if (restoration.nearby(z, evaluator.values(z))) {
        moveTo(goal(), restoration.point, restoration.values);
      }
    }
  }

  private void offer(Scalarization goal, double[] z) {
    if (!stopped && !Arrays.equals(z, best) && form.set.contains(z, evaluator.scaling().scales)) {
      double[] there = evaluator.values(z);
      if (goal.value(there) <= 0
          && !Arrays.equals(there, values)
          && evaluator.isFeasible(z, there)) {
        moveTo(goal, z, there);
      }
    }
  }

  private void moveTo(Scalarization goal, double[] z, double[] there) {
    best = z;
    values = there;
    goal.moveReference(there);
    divergence.checkStep(z, there, evaluator.jacobian(z));
    stopped = !observer.stepped(z, there, true);
  }

  /** Steps towards the minimum of x⁴ look alike at every size, so they would never arrive. */
  private double[] vanished(double[] before) {
    double[] z = best.clone();
    Arrays.setAll(z, j -> Math.abs(z[j]) < VANISHING * Math.abs(before[j]) ? 0 : z[j]);
    return z;
  }

  private boolean hasGained(double[] before) {
    return IntStream.range(0, form.m)
        .allMatch(i -> !judged[i] || before[i] - values[i] > Evaluator.noise(values[i]));
  }

  /**
   * Measures the scales again. If the solver keeps failing, it forgets what it has learnt, and
   * every other time the verifier's probes and the variables' own sizes give the scales.
   */
  private void rescale(Optional<PointVerdict> verdict, int failures) {
    double[] ranges = new double[form.m];
    Arrays.setAll(ranges, i -> judged[i] ? Double.NaN : Double.POSITIVE_INFINITY);
    if (failures == 0 || failures % 2 == 1) {
      evaluator.scaling().fit(best, values, ranges);
    } else {
      double[] lengths = verdict.map(found -> found.moves.clone()).orElse(new double[best.length]);
      for (int j = 0; j < best.length; j++) {
        double size = form.set.isOpen(j) ? Math.abs(best[j]) : 0;
        lengths[j] = size > 0 && !(0 < lengths[j] && lengths[j] < size) ? size : lengths[j];
      }
      evaluator.scaling().adopt(lengths);
    }
    if (failures > 0) {
      solver.forget();
    }
  }
}
