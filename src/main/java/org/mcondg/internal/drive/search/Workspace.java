package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcondg.internal.drive.archive.GapFiller;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Limit;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.verify.FrontVerifier;
import org.mcondg.problem.Problem;

/** What the stages of one search share. */
final class Workspace {
  /**
   * If the budget allows fewer steps than this, {@link #repair} only makes a point feasible, and
   * leaves its optimality to the polishing stage.
   */
  private static final int AMPLE = 500;

  final Problem problem;
  final List<Limit> limits;
  final Budget budget;
  final Evaluator evaluator;
  final Form form;
  final SplittableRandom random;
  final ParetoArchive archive;
  final GapFiller gapFiller;
  final SearchSpace space;
  final Accuracy accuracy;
  final FrontVerifier verifier;
  final ScalarizedDescent descent;
  final Extremes extremes;
  private final Optional<CountedCalls> calls;

  Workspace(
      Problem problem,
      SearchSettings settings,
      int capacity,
      Budget budget,
      Optional<CountedCalls> calls) {
    this.problem = problem;
    this.budget = budget;
    this.calls = calls;
    limits = settings.limits();
    form = Form.of(problem, limits);
    evaluator = new Evaluator(form, budget);
    accuracy = Accuracy.of(problem, settings);
    random = new SplittableRandom(settings.seed());
    archive = new ParetoArchive(problem.m(), capacity);
    gapFiller = new GapFiller(archive, capacity, problem.n());
    space = new SearchSpace(problem.region(), evaluator.scaling().scales);
    verifier = new FrontVerifier(evaluator, accuracy.enough(), !accuracy.solvesEach());
    descent = new ScalarizedDescent(this);
    extremes = new Extremes(this);
  }

  /** Takes ownership of x. A point outside the region is not evaluated, and has no values. */
  Point evaluate(double[] x) {
    if (space.contains(x)) {
      return new Point(x, evaluator.stated(x), form.m);
    }
    double[] undefined = new double[form.statedSize];
    Arrays.fill(undefined, Double.NaN);
    return new Point(x, undefined, form.m);
  }

  Point evaluateAndOffer(double[] x) {
    Point point = evaluate(x);
    if (isFeasible(point)) {
      gapFiller.offer(point);
    }
    return point;
  }

  /** The design of a point of the form, at which the functions have these values. */
  Point designOf(double[] z, double[] values) {
    return form.isLifted() ? evaluate(form.design(z)) : new Point(z, values, form.m);
  }

  /** The form's functions at z, which is the lifted form of a design. */
  double[] valuesAt(double[] z, Point design) {
    return form.isLifted() ? evaluator.values(z) : design.values;
  }

  /** Only a solver, with its gradients, can judge a constraint that nearly holds. */
  boolean isFeasible(Point point) {
    return point.isDefined() && form.holdsExactly(point.values);
  }

  /** The values of the members. */
  List<double[]> values() {
    return archive.members.stream().map(member -> member.values).toList();
  }

  /** The cost of so many steps of the solver. */
  long steps(int count) {
    return budget.steps(count);
  }

  /** How many independent trials to make at a time. */
  int batchSize() {
    return calls.isPresent() ? CountedCalls.BATCH : 1;
  }

  /**
   * Has a black box compute these points as one parallel batch, so that evaluating them one by one
   * then reads the cache. Returns the same list.
   */
  List<double[]> together(List<double[]> points) {
    calls.ifPresent(box -> box.prefetch(points.stream().filter(space::contains).toList()));
    return points;
  }

  /** Carries a point that breaks a constraint to the front nearby. */
  void repair(Point point) {
    Scalarization goal = descent.largestExcess(point.values, ParetoArchive.TIE_BREAK);
    long allowance = Math.max(steps(1), Math.min(steps(30), budget.left() / 50));
    (budget.left() < steps(AMPLE) ? descent.restore(goal, point) : Optional.<Node>empty())
        .or(() -> descent.solve(goal, point, accuracy.aim(), allowance))
        .ifPresent(node -> node.point.pinned |= point.pinned);
  }
}
