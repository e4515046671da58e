package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.SearchSettings.Limit;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.problem.Problem;

/** Carries a point to the front by solving one scalarization, and offers the end to the archive. */
final class ScalarizedDescent {
  static final int MAX_STEPS = 5000;

  final OuterBound outerBound;
  final OpenEnds openEnds;
  private final Problem problem;
  private final ParetoArchive archive;
  private final BudgetedEvaluator evaluator;
  private final Budget budget;
  private final SmoothForm form;
  private final boolean lifted;
  private final Functions smooth;
  private final ScalarSolver solver;

  ScalarizedDescent(
      Problem problem,
      List<Limit> limits,
      SmoothForm form,
      ParetoArchive archive,
      BudgetedEvaluator evaluator,
      Budget budget) {
    this.problem = problem;
    this.archive = archive;
    this.evaluator = evaluator;
    this.budget = budget;
    this.form = form;
    lifted = form.isLifted();
    smooth = new Functions(form.problem, false, limits, budget::pay, problem.n());
    solver =
        ScalarSolver.of(form.problem.region(), form.scales, smooth, problem.m(), smooth.equalities);
    openEnds = new OpenEnds(problem, form, smooth, archive);
    outerBound = new OuterBound(problem.m());
  }

  /** The sum of the scaled objectives with these weights. */
  Scalarization weightedSum(IntToDoubleFunction weight) {
    return new Scalarization(archive.scaling.ideal, scaled(weight), new double[problem.m()]);
  }

  /**
   * The augmented Chebyshev scalarization: the largest scaled excess over a reference point, among
   * some of the objectives, plus a small weight on all so that a minimiser is not just weakly
   * optimal.
   */
  Scalarization largestExcess(double[] reference, boolean[] objectives, double sideWeight) {
    return new Scalarization(
        Arrays.copyOf(reference, problem.m()),
        scaled(i -> sideWeight),
        scaled(i -> objectives[i] ? 1 : 0));
  }

  Scalarization largestExcess(double[] reference, double sideWeight) {
    boolean[] all = new boolean[problem.m()];
    Arrays.fill(all, true);
    return largestExcess(reference, all, sideWeight);
  }

  private double[] scaled(IntToDoubleFunction weight) {
    ObjectiveScaling scaling = archive.scaling;
    return IntStream.range(0, problem.m())
        .mapToDouble(i -> weight.applyAsDouble(i) / scaling.range[i])
        .toArray();
  }

  /** Forgets the curvature, which misleads far from where it was learnt. */
  void forget() {
    solver.forget();
  }

  /** As {@link #solve}, from a point far from the last solve. */
  Optional<Node> restart(Scalarization goal, Point start, double tolerance, long allowance) {
    solver.forget();
    return solve(goal, start, tolerance, allowance);
  }

  /**
   * Descends until the tolerance is met or about the allowance is spent. The result is empty if the
   * start is undefined or there is no budget for a step.
   */
  Optional<Node> solve(Scalarization goal, Point start, double tolerance, long allowance) {
    if (!start.isDefined() || Math.min(allowance, budget.left()) <= problem.n()) {
      return Optional.empty();
    }
    Steps steps = new Steps(budget.spent(), Math.min(allowance, budget.left()));
    try {
      double[] z = form.lift(start.x);
      Solution end =
          solver.solve(goal, z, lifted ? smooth.values(z) : start.values, tolerance, steps);
      openEnds.requireNear(end);
      // A solve that is cut short would otherwise leave nothing.
      Solution kept =
          end.feasible || archive.isFull()
              ? end
              : solver.restore(goal, end.x, end.values).orElse(end);
      return Optional.of(finish(start, kept));
    } catch (Budget.Exhausted exhausted) {
      steps.offerLast();
      throw exhausted;
    }
  }

  /** Makes a point near the last solve feasible without a new Jacobian, if that is possible. */
  Optional<Node> restore(Scalarization goal, Point start) {
    if (!start.isDefined()) {
      return Optional.empty();
    }
    double[] z = form.lift(start.x);
    return solver
        .restore(goal, z, lifted ? smooth.values(z) : start.values)
        .map(end -> finish(start, end));
  }

  private Node finish(Point start, Solution end) {
    int m = problem.m();
    double[] x = lifted ? Arrays.copyOf(end.x, problem.n()) : end.x;
    Point point =
        Arrays.equals(x, start.x)
            ? start
            : lifted ? evaluator.evaluate(x) : new Point(x, end.values, m);
    boolean feasible = end.feasible && point.isDefined();
    archive.scaling.place(point);
    if (feasible) {
      point.error = point.solved ? Math.min(point.error, end.error) : end.error;
      point.solved = true;
      outerBound.add(end);
      if (!archive.members.contains(point)) {
        evaluator.offer(point);
      }
    }
    double[][] gradients = new double[m][];
    Arrays.setAll(gradients, i -> end.jacobian[i].clone());
    return new Node(point, feasible, end.x, gradients, end.multipliers);
  }

  /** Fits the scales of open variables to the ends of the front, and tells whether any changed. */
  boolean fitScales(List<Node> ends) {
    boolean changed = form.fitScales(ends, archive.scaling.range);
    if (changed) {
      solver.forget();
    }
    return changed;
  }

  boolean sawNegativeCurvature() {
    return solver.sawNegativeCurvature();
  }

  /** Watches the steps of one solve. */
  private final class Steps implements BiPredicate<double[], double[]> {
    private final long began;
    private final long allowance;
    private int count;
    private Optional<Point> last = Optional.empty();

    Steps(long began, long allowance) {
      this.began = began;
      this.allowance = allowance;
    }

    @Override
    public boolean test(double[] z, double[] values) {
      last = lifted ? last : Optional.of(new Point(z, values, problem.m()));
      return ++count < MAX_STEPS
          && !openEnds.isFar(z)
          && budget.spent() - began + problem.n() + 2 <= allowance;
    }

    void offerLast() {
      last.filter(evaluator::isFeasible).ifPresent(evaluator::offer);
    }
  }
}
