package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.solve.sqp.Scalarization;

/** Explores: looks for other basins, for other pieces of the front, and for better places on it. */
final class Moves {
  /**
   * A line search skips this first share of its line, which would lead back to the start's basin.
   */
  private static final double FAR_PART = 0.4;

  private static final int BRENT_STEPS = 5;

  private final Workspace workspace;
  private final ParetoArchive archive;
  private final ScalarizedDescent descent;
  private final SplittableRandom random;
  private final Variations variations;
  private final MoveScheduler scheduler;

  Moves(Workspace workspace) {
    this.workspace = workspace;
    archive = workspace.archive;

    descent = workspace.descent;
    random = workspace.random;
    variations = new Variations(workspace.space, archive.members, random);
    // Moves whose gains come late or seldom have larger shares of their own.
    scheduler =
        new MoveScheduler()
            .with(0.05, () -> vary(variations::differential))
            .with(0.05, () -> vary(variations::crossover))
            .with(0.05, () -> vary(variations::smallMutation))
            .with(0.08, () -> vary(variations::largeMutation))
            .with(0.28, this::searchLine)
            .with(0.10, this::descendBesideMember)
            .with(0.06, this::hopBasin)
            .with(0.20, this::restartExtreme);
  }

  /** Makes moves until so much more is spent, and returns the hypervolume that they gained. */
  double play(long allowance) {
    Budget budget = workspace.budget;
    double gained = 0;
    // Terminates: a move that evaluates nothing still counts as 1.
    for (long cost = 0; cost < allowance && budget.left() > 0; ) {
      long before = budget.spent();
      archive.progress = 0;
      MoveScheduler.Move move = scheduler.next();
      Budget.attempt(move.action);
      long spent = Math.max(1, budget.spent() - before);
      move.record(spent, archive.progress);
      gained += archive.progress;
      cost += spent;
    }
    scheduler.endRound();
    archive.refresh();
    return gained;
  }

  private void vary(Function<Point, double[]> variation) {
    List<double[]> children = new ArrayList<>();
    for (int k = 0; k < workspace.batchSize(); k++) {
      Point parent = variations.member();
      double[] x = variation.apply(parent);
      if (!Arrays.equals(x, parent.x)) {
        children.add(x);
      }
    }
    workspace.together(children).forEach(workspace::evaluateAndOffer);
  }

  /** Looks for the bottom of another basin along one line, by Brent's method. */
  private void searchLine() {
    Point parent = variations.member();
    double[] far = variations.largeMutation(parent);
    Scalarization goal = descent.largestExcess(parent.values, 1);
    UnivariateObjectiveFunction height =
        new UnivariateObjectiveFunction(
            t -> {
              Point point = workspace.evaluateAndOffer(workspace.space.between(parent.x, far, t));
              return workspace.isFeasible(point)
                  ? goal.value(point.values)
                  : Double.POSITIVE_INFINITY;
            });
    new BrentOptimizer(1e-6, 1e-6, (iteration, before, now) -> iteration >= BRENT_STEPS)
        .optimize(height, new SearchInterval(FAR_PART, 1), GoalType.MINIMIZE, MaxEval.unlimited());
  }

  /**
   * Follows the front a short way from a member. It pays under equalities, which variations break.
   */
  private void descendBesideMember() {
    Point start = variations.member();
    double distance = Math.scalb(0.25, -random.nextInt(6));
    double[] reference = start.values.clone();
    for (int i = 0; i < start.scaled.length; i++) {
      reference[i] += distance * (2 * random.nextDouble() - 1) * archive.scaling.range[i];
    }
    descent.solve(
        descent.largestExcess(reference, ParetoArchive.SIDE_WEIGHT),
        start,
        workspace.accuracy.mesh(),
        workspace.steps(10));
  }

  /** Basin hopping: minimises a member's own scalarization from a distant start. */
  private void hopBasin() {
    Point parent = variations.member();
    descent.restart(
        descent.largestExcess(parent.values, ParetoArchive.SIDE_WEIGHT),
        awayFrom(parent),
        Extremes.ROUGH,
        workspace.steps(20));
  }

  private void restartExtreme() {
    int end =
        random.nextInt(random.nextBoolean() ? workspace.problem.m() : workspace.extremes.count());
    descent.restart(
        workspace.extremes.goal(end, ParetoArchive.SIDE_WEIGHT),
        awayFrom(workspace.extremes.best(end)),
        Extremes.ROUGH,
        Math.min(workspace.steps(30), workspace.budget.share(0.05)));
  }

  private Point awayFrom(Point point) {
    return workspace.evaluateAndOffer(
        random.nextBoolean() ? variations.largeMutation(point) : workspace.space.sample(random));
  }
}
