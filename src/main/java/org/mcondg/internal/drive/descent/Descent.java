package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.internal.verify.PointVerdict;
import org.mcondg.internal.verify.PointVerifier;

/**
 * Lowers some objectives together until the verifier accepts the point. From the best feasible
 * point a it minimises maxᵢ (fᵢ(z) − fᵢ(a)) / rᵢ by quasi-Newton steps (Fliege, Graña Drummond and
 * Svaiter 2009), where rᵢ is objective i's range about a, and a follows each better point. Where
 * those steps are slow or end at the wrong point, it goes on with measured Hessians.
 */
public final class Descent {
  /** The scales are measured again after this many steps, and then after twice as many. */
  static final int FIRST_ROUND = 15;

  private static final int LONGEST_ROUND = 60;

  /** Gives up after this many rounds in a row that gain nothing. */
  private static final int PATIENCE = 3;

  /**
   * The end of a round may be worse by this share, since it keeps further inside the constraints.
   */
  private static final double MARGIN = 1e-9;

  /** A variable that a round has shrunk by this factor may be on its way to 0. */
  private static final double VANISHING = 1e-3;

  private final Evaluator evaluator;
  private final Form form;
  private final boolean[] judged;
  private final Observer observer;

  private final Divergence divergence;
  private final ScalarSolver quasiNewton;
  private ScalarSolver solver;
  private boolean stopped;
  private int roundLength = FIRST_ROUND;
  private int steps;

  /** Whether the solver ended the last round before its steps ran out. */
  private boolean atRest;

  /** The solver's tolerance. Once that has proved too loose, it goes as far as it can. */
  private double aim;

  /** Newton steps that did not pay are not tried again before so many steps. */
  private int newtonDue;

  public final PointVerifier verifier;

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
    quasiNewton = solver;
    this.judged = judged;
    this.observer = observer;
    form = evaluator.form();
    best = start;
    values = startValues;
    aim = tolerance / 100;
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
    for (int idle = 0, rejections = 0; !stopped; ) {
      regainFeasibility();
      double[] before = best;
      double[] valuesBefore = values;
      double[] rangesBefore = ranges();
      Optional<PointVerdict> verdict = round(idle > 0);
      if (verdict.isPresent() && (idle >= PATIENCE || isFinal(verdict.get(), rangesBefore))) {
        divergence.checkEnd(evaluator, form.design(best), verdict.get().passed());
        return verdict;
      }
      verdict.flatMap(found -> found.better).ifPresent(this::offer);
      offer(vanished(before));
      idle = hasGained(valuesBefore) ? 0 : idle + 1;
      rejections = verdict.filter(found -> !found.passed()).isPresent() ? rejections + 1 : 0;
      if (!stopped) {
        int failures = Math.max(idle, rejections - 1);
        chooseSolver(failures, rangesBefore);
        rescale(verdict, failures);
      }
    }
    return Optional.empty();
  }

  /** What counts as feasible rests on the scales, so a pass in those from far away is not final. */
  private boolean isFinal(PointVerdict verdict, double[] earlierRanges) {
    boolean constrained = form.size > form.m || !form.set.rows.isEmpty();
    return verdict.passed() && !(constrained && hasShrunk(earlierRanges, VANISHING));
  }

  private boolean hasShrunk(double[] earlierRanges, double factor) {
    double[] ranges = ranges();
    return IntStream.range(0, form.m)
        .anyMatch(i -> judged[i] && ranges[i] < factor * earlierRanges[i]);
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

  private double[] ranges() {
    return evaluator.falls(best);
  }

  private Scalarization goal() {
    double[] ranges = ranges();
    double[] weights = new double[form.m];
    Arrays.setAll(
        weights, i -> !judged[i] ? 0 : 1 / (scalesObjectives ? ranges[i] : Vectors.max(ranges)));
    return new Scalarization(Arrays.copyOf(values, form.m), new double[form.m], weights);
  }

  /** Takes steps, and gives the verdict if they came to rest or gained nothing. */
  private Optional<PointVerdict> round(boolean idle) {
    double[] before = values;
    Scalarization goal = goal();
    int last = steps + (solver == quasiNewton ? roundLength : FIRST_ROUND);
    Solution end =
        solver.solve(
            goal,
            best,
            values,
            aim,
            (z, there) -> {
              steps++;
              if (goal.value(there) <= 0 && evaluator.isFeasible(z, there)) {
                goal.moveReference(there);
                moveTo(z, there);
              } else if (form.size > form.m) {
                show(z, there, false);
              }
              return !stopped && steps < last;
            });
    if (!stopped && form.size > form.m && end.x != best) {
      Restoration restoration = new Restoration(evaluator, this::show);
      if (restoration.nearby(end.x, end.values) && goal.value(restoration.values) <= MARGIN) {
        moveTo(restoration.point, restoration.values);
      }
    }
    atRest = steps < last;
    aim = atRest ? 0 : aim;
    roundLength = atRest ? roundLength : Math.min(2 * roundLength, LONGEST_ROUND);
    if (stopped || (!atRest && hasGained(before))) {
      return Optional.empty();
    }
    PointVerdict verdict =
        atRest && end.x == best
            ? verifier.verify(best, values, end.multipliers)
            : verdictAt(best, values);
    return Optional.of(idle && !verdict.passed() ? byOneObjective().orElse(verdict) : verdict);
  }

  /**
   * Hessians cost n Jacobians, so they are measured only once the steps have cost more, or have
   * ended at the wrong point, and only while they keep halving the slopes.
   */
  private void chooseSolver(int failures, double[] earlierRanges) {
    if (solver != quasiNewton && !hasShrunk(earlierRanges, 0.5)) {
      solver = quasiNewton;
      newtonDue = 2 * steps;
    }
    boolean slow = !atRest && steps >= Math.max(3 * FIRST_ROUND, best.length);
    if ((slow || failures > 0) && steps >= newtonDue && evaluator.affordsHessians()) {
      solver = ScalarSolver.newton(evaluator);
      if (slow) {
        takeShortcut();
      }
    } else if (failures > 0) {
      solver.forget();
    }
  }

  /**
   * Measures the scales again. If the solver keeps failing, then every other time the variables'
   * own sizes give them, or the verifier's shorter moves.
   */
  private void rescale(Optional<PointVerdict> verdict, int failures) {
    if (stopped) {
      return;
    }
    if (failures == 0 || failures % 2 == 1) {
      evaluator.scaling().fit(best, values, Scaling.unknownRanges(judged));
    } else {
      double[] moves = verdict.map(found -> found.moves).orElse(new double[best.length]);
      double[] sizes = Arrays.stream(best).map(Math::abs).toArray();
      Arrays.setAll(
          sizes, j -> moves[j] > 0 && !(0 < sizes[j] && sizes[j] < moves[j]) ? moves[j] : sizes[j]);
      evaluator.scaling().adopt(sizes);
    }
  }

  private void takeShortcut() {
    double[] end =
        WeightedSumDescent.from(
            evaluator,
            judged,
            best,
            (z, there, isBest) -> offer(z, there) ? !stopped : show(z, there, false));
    Restoration restoration = new Restoration(evaluator, this::show);
    if (!stopped && restoration.nearby(end, evaluator.values(end))) {
      offer(restoration.point);
    }
  }

  /** Finer scales tolerate less, so a point may no longer count as feasible. */
  private void regainFeasibility() {
    if (!evaluator.isFeasible(best, values)) {
      double[] z = NearestPoint.in(form.set, best, evaluator.scaling().scales);
      Restoration restoration = new Restoration(evaluator, (point, there, isBest) -> true);
      if (restoration.nearby(z, evaluator.values(z))) {
        moveTo(restoration.point, restoration.values);
      }
    }
  }

  private void offer(double[] z) {
    if (!stopped && !Arrays.equals(z, best) && form.set.contains(z, evaluator.scaling().scales)) {
      offer(z, evaluator.values(z));
    }
  }

  /** Moves to a point if it is feasible and no worse, and tells whether it did. */
  private boolean offer(double[] z, double[] there) {
    boolean better =
        IntStream.range(0, form.m).allMatch(i -> !judged[i] || there[i] <= values[i])
            && !Arrays.equals(there, values)
            && evaluator.isFeasible(z, there);
    if (better) {
      moveTo(z, there);
    }
    return better;
  }

  private void moveTo(double[] z, double[] there) {
    best = z;
    values = there;
    divergence.checkStep(z, there, evaluator.jacobian(z));
    show(z, there, true);
  }

  /** Tells whether the run may go on. */
  private boolean show(double[] z, double[] there, boolean isBest) {
    stopped = stopped || !observer.stepped(z, there, isBest);
    return !stopped;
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
}
