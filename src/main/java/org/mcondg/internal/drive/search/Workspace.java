package org.mcondg.internal.drive.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcondg.internal.drive.archive.GapFiller;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.SearchSettings.Limit;
import org.mcondg.internal.solve.sqp.Scalarization;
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
  final SplittableRandom random;
  final ParetoArchive archive;
  final GapFiller gapFiller;
  final BudgetedEvaluator evaluator;
  final SearchSpace space;
  final ScalarizedDescent descent;
  final SmoothForm smoothForm;
  final Extremes extremes;
  final Accuracy accuracy;

  Workspace(Problem problem, SearchSettings settings, int capacity, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    limits = settings.limits();
    accuracy = Accuracy.of(problem, settings);
    random = new SplittableRandom(settings.seed());
    archive = new ParetoArchive(problem.m(), capacity);
    gapFiller = new GapFiller(archive, capacity, problem.n());
    Functions functions =
        new Functions(problem, false, settings.limits(), budget::pay, problem.n());
    evaluator = new BudgetedEvaluator(problem, functions, gapFiller);
    space = SearchSpace.of(problem.region(), evaluator, budget, random);
    smoothForm = new SmoothForm(problem, space, budget, random);
    evaluator.follow(smoothForm.scales);
    descent =
        new ScalarizedDescent(problem, settings.limits(), smoothForm, archive, evaluator, budget);
    extremes = new Extremes(this);
  }

  /** The cost of so many steps of the solver, each of a Jacobian and a value or two. */
  long steps(int count) {
    return count * (problem.n() + 2L);
  }

  /** How many independent trials to make at a time. */
  int batchSize() {
    return budget.calls.isPresent() ? CountedCalls.BATCH : 1;
  }

  /**
   * Has a black box compute these points as one parallel batch, so that evaluating them one by one
   * then reads the cache. Returns the same list.
   */
  List<double[]> together(List<double[]> points) {
    budget.calls.ifPresent(
        calls -> calls.prefetch(points.stream().filter(problem.region()::contains).toList()));
    return points;
  }

  /** Carries a point that breaks a constraint to the front nearby. */
  void repair(Point point) {
    Scalarization goal = descent.largestExcess(point.values, Polishing.SIDE_WEIGHT);
    long allowance = Math.max(steps(1), Math.min(steps(30), budget.left() / 50));
    (budget.left() < steps(AMPLE) ? descent.restore(goal, point) : Optional.<Node>empty())
        .or(() -> descent.solve(goal, point, accuracy.aim(), allowance))
        .ifPresent(node -> node.point.pinned |= point.pinned);
  }
}
