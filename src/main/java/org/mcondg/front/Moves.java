package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.problem.Problem;

/** The ways in which the search spends evaluations. Whatever they find is offered to the front. */
final class Moves {
  // A descent ends at a step that gains less than this, in scaled objectives.
  private static final double ROUGH = 1e-3;
  private static final double MEDIUM = 1e-4;
  private static final double FINE = 1e-10;
  private static final double UTMOST = 1e-30;

  /** How smooth a goal is when it only has to tell a better basin from a worse. */
  private static final double BLUNT = 0.1;

  /** An objective this close to its best, when scaled, may have nowhere to fall. */
  private static final double AT_BEST = 1e-6;

  /** The most of the budget that one restart may take. */
  private static final double RESTART = 0.05;

  private final Problem problem;
  private final int m;
  private final Evaluations evaluations;
  private final Selection selection;
  private final SplittableRandom random;
  private final Variations variations;

  Moves(Problem problem, Evaluations evaluations, Selection selection, SplittableRandom random) {
    this.problem = problem;
    this.evaluations = evaluations;
    this.selection = selection;
    this.random = random;
    m = problem.m();
    variations = new Variations(problem.region(), selection.members, random);
  }

  /** The moves that compete for the budget. Those whose gains come late or seldom own more. */
  Portfolio portfolio() {
    return new Portfolio()
        .with(0.08, () -> vary(variations::bridge))
        .with(0.05, () -> vary(variations::slide))
        .with(0.05, () -> vary(variations::drift))
        .with(0.05, () -> vary(variations::cross))
        .with(0.05, () -> vary(variations::nudge))
        .with(0.08, () -> vary(variations::leap))
        .with(0.28, this::scan)
        .with(0.17, this::aim)
        .with(0.03, this::descendOnSubset)
        .with(0.06, this::hop)
        .with(0.10, this::restart);
  }

  Point sample() {
    return evaluations.at(problem.region().sample(random));
  }

  void snap() {
    vary(variations::snap);
  }

  /** Lowers one objective as far as it will go. */
  void pushExtreme(int objective, Point start, long allowance) {
    long before = evaluations.spent();
    Point near =
        descent(Goal.sums(1, Selection.SIDE_WEIGHT, objective)).from(start, MEDIUM, allowance);
    descent(selection.extremes.goal(objective))
        .from(near, FINE, allowance - (evaluations.spent() - before));
  }

  void pushCorner(int objective, Point start, long allowance) {
    descent(selection.corners.goal(objective)).from(start, MEDIUM, allowance);
  }

  /** Lowers the sum of all objectives to the last digit, which shows whether they conflict. */
  void pushMiddle(Point start, long allowance) {
    descent(Goal.sums(1, 1, 0)).from(start, UTMOST, allowance);
  }

  /**
   * Tries points on the straight lines between extremes and corners, which often lie near the
   * front.
   */
  void span(long count) {
    List<Point> ends =
        Stream.concat(selection.extremes.all().stream(), selection.corners.all().stream())
            .distinct()
            .toList();
    for (long k = 0; k < count && ends.size() > 1; k++) {
      int a = random.nextInt(ends.size());
      int b = (a + 1 + random.nextInt(ends.size() - 1)) % ends.size();
      evaluations.at(variations.between(ends.get(a).x, ends.get(b).x, random.nextDouble()));
    }
  }

  /**
   * Lowers all objectives of a point together, towards Pareto stationarity. One that cannot fall
   * would stop that at a weakly optimal point, so then each takes in a little of the others.
   */
  void settle(Point point, long allowance) {
    boolean blocked = Arrays.stream(point.scaled).anyMatch(value -> value < AT_BEST);
    int[] all = IntStream.range(0, m).toArray();
    Goal goal = Goal.sums(1, blocked ? Selection.SIDE_WEIGHT : 0, all);
    long before = evaluations.spent();
    Point end = descent(goal).from(point, FINE, allowance);
    end.settled = evaluations.spent() - before + jacobians(1) < allowance;
    if (end != point && evaluations.isUsable(end)) {
      selection.replace(point, end);
    }
  }

  private void vary(Function<Point, double[]> variation) {
    Point parent = variations.member();
    double[] x = variation.apply(parent);
    if (!Arrays.equals(x, parent.x)) {
      evaluations.at(x);
    }
  }

  /** Looks for the bottom of another basin, along one line. */
  private void scan() {
    Point parent = variations.member();
    double[] far = variations.leap(parent);
    descent(Goal.near(parent.scaled.clone(), BLUNT))
        .along(t -> variations.between(parent.x, far, t));
  }

  /** Descends from a member to the front, a little to one side of it. */
  private void aim() {
    Point start = variations.member();
    double tau = Math.scalb(0.25, -random.nextInt(4));
    double[] target = start.scaled.clone();
    Arrays.setAll(target, i -> target[i] + tau * (2 * random.nextDouble() - 1));
    descent(Goal.near(target, tau)).from(start, MEDIUM, jacobians(10));
  }

  private void descendOnSubset() {
    int kept = random.nextInt(m);
    boolean all = random.nextBoolean();
    int[] subset =
        IntStream.range(0, m).filter(i -> all || i == kept || random.nextBoolean()).toArray();
    descent(Goal.sums(1, 0, subset)).from(variations.member(), MEDIUM, jacobians(10));
  }

  /** Descends from elsewhere towards a member, to beat it from another basin. */
  private void hop() {
    Point parent = variations.member();
    descent(Goal.near(parent.scaled.clone(), BLUNT)).from(awayFrom(parent), ROUGH, jacobians(10));
  }

  private void restart() {
    int objective = random.nextInt(m);
    long allowance = Math.min(jacobians(30), evaluations.share(RESTART));
    Point extreme = selection.extremes.get(objective);
    switch (random.nextInt(7)) {
      case 0 -> pushMiddle(selection.middle(), allowance);
      case 1 -> pushMiddle(awayFrom(selection.middle()), allowance);
      case 2 -> pushCorner(objective, awayFrom(selection.corners.get(objective)), allowance);
      case 3 -> pushExtreme(objective, extreme, allowance);
      default -> pushExtreme(objective, awayFrom(extreme), allowance);
    }
  }

  private Point awayFrom(Point point) {
    return random.nextBoolean() ? evaluations.at(variations.leap(point)) : sample();
  }

  private Descent descent(Goal goal) {
    return new Descent(problem, evaluations, selection.frame, goal);
  }

  /** The cost of so many iterations, each of a Jacobian and a few values. */
  private long jacobians(int count) {
    return count * (problem.n() + 3L);
  }
}
