package org.mcondg.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mcondg.internal.Progress;
import org.mcondg.problem.Problem;
import org.mcondg.region.Region;

/** Builds a front: samples, finds the extremes, improves, fills holes, and settles each point. */
final class Search {
  /** A smaller front is searched for with this many points, and cut down later. */
  private static final int LEAST_MEMBERS = 30;

  // Shares of the budget.
  private static final double SAMPLING = 0.02;
  private static final double EXTREMES = 0.3;
  private static final double BEFORE_HOLES = 0.6;
  private static final double SETTLING = Double.parseDouble(System.getProperty("settle", "0.2"));

  /** The share of the points that may be placed for evenness, not for hypervolume. */
  private static final double HOLES = Double.parseDouble(System.getProperty("holes", "0.1"));

  // A descent ends at a step that gains less than this, in scaled objectives.
  private static final double ROUGH = Double.parseDouble(System.getProperty("rough", "1e-5"));
  private static final double FINE = 1e-10;

  private final Problem problem;
  private final int m;
  private final int size;
  private final long budget;
  private final SplittableRandom random;
  private final Selection selection;
  private final Reserve reserve;
  private final Evaluations evaluations;
  private final Variations variations;
  private final Portfolio portfolio = new Portfolio();
  private final int capacity;

  Search(Problem problem, int size, long budget, long seed) {
    this.problem = problem;
    this.size = size;
    this.budget = budget;
    m = problem.m();
    capacity = Math.max(size, LEAST_MEMBERS + m);
    random = new SplittableRandom(seed);
    selection = new Selection(m, capacity);
    reserve = new Reserve(selection, capacity, problem.n());
    evaluations = new Evaluations(problem, this::offer);
    variations = new Variations(problem.region(), selection.members, random);
    List<Function<Point, double[]>> plain =
        List.of(
            variations::bridge,
            variations::slide,
            variations::drift,
            variations::cross,
            variations::nudge,
            variations::leap);
    plain.forEach(variation -> portfolio.add(() -> vary(variation)));
    portfolio.add(this::aim);
    portfolio.add(this::descendOnSubset);
    portfolio.add(this::restart);
  }

  long spent() {
    return evaluations.spent;
  }

  List<Point> run() {
    try (Progress.Meter meter = Progress.start("Front of " + problem.name())) {
      evaluations.limit = budget;
      sample();
      for (int i = 0; i < m; i++) {
        int objective = i;
        attempt(() -> pushExtreme(objective, selection.extreme(objective), share(EXTREMES / m)));
        selection.reframe(selection.members);
        meter.update(spent(), budget);
      }
      improve(share(BEFORE_HOLES), meter);
      selection.shrink(size);
      reserve.fill((int) (HOLES * size));
      long visit = size * (problem.n() + 2L);
      long settling = Math.min(4 * visit, share(SETTLING));
      improve(settling < visit ? budget : budget - settling, meter);
      settle(meter);
      reserve.fill(0);
      meter.update(budget, budget);
      return selection.members;
    }
  }

  private void offer(Point point) {
    if (selection.offer(point)) {
      reserve.add(point);
    }
  }

  private void sample() {
    Region region = problem.region();
    List<Point> defined = new ArrayList<>();
    Point last;
    do {
      last = evaluations.at(region.sample(random));
      if (Evaluations.isDefined(last)) {
        defined.add(last);
        if (Integer.bitCount(defined.size()) == 1) {
          selection.reframe(defined);
        }
      }
    } while (spent()
        < (selection.members.isEmpty() ? budget : Math.min(share(SAMPLING), 5L * capacity)));
    if (selection.members.isEmpty()) {
      double[] values = problem.minimized(last.values);
      int i = IntStream.range(0, m).filter(k -> !Double.isFinite(values[k])).findFirst().orElse(0);
      throw new IllegalArgumentException(
          "None of the "
              + spent()
              + " points tried has finite objectives; at the last, '"
              + problem.objectives().get(i).name()
              + "' is "
              + values[i]
              + ". Narrow the feasible set to where "
              + problem.name()
              + " is defined.");
    }
    selection.reframe(selection.members);
  }

  /** Plays moves in rounds. One that evaluates nothing still takes a turn, so this always ends. */
  private void improve(long until, Progress.Meter meter) {
    long idle = 0;
    while (spent() < until && idle < until) {
      for (long turns = 0; turns < 2L * capacity && spent() < until; ) {
        long before = spent();
        selection.progress = 0;
        Portfolio.Move move = portfolio.next();
        attempt(move.action);
        long cost = Math.max(1, spent() - before);
        move.record(cost, selection.progress);
        idle += spent() == before ? 1 : 0;
        turns += cost;
      }
      Evaluations.checkInterrupt();
      portfolio.endRound();
      if (selection.members.size() >= m || !selection.isFull()) {
        selection.reframe(selection.members);
      }
      meter.update(spent(), budget);
    }
  }

  /** Lowers all objectives of each point together, with an equal part of what is left. */
  private void settle(Progress.Meter meter) {
    Goal all = Goal.each(IntStream.range(0, m).toArray());
    List<Point> waiting = List.copyOf(selection.members);
    for (int k = 0; k < waiting.size(); k++) {
      Point point = waiting.get(k);
      long allowance = Math.max(2L * problem.n(), 2 * evaluations.left() / (waiting.size() - k));
      attempt(() -> descend(all, point, FINE, allowance));
      meter.update(spent(), budget);
    }
  }

  private void vary(Function<Point, double[]> variation) {
    Point parent = variations.member();
    double[] x = variation.apply(parent);
    if (!Arrays.equals(x, parent.x) && problem.region().contains(x)) {
      evaluations.at(x);
    }
  }

  private void aim() {
    Point start = variations.member();
    double tau = Math.scalb(1.0, -1 - random.nextInt(6));
    double[] target = start.scaled.clone();
    Arrays.setAll(target, i -> target[i] + tau * (2 * random.nextDouble() - 1));
    descend(Goal.near(target, tau), start, ROUGH, jacobians(10));
  }

  private void descendOnSubset() {
    int kept = random.nextInt(m);
    boolean all = random.nextBoolean();
    int[] subset =
        IntStream.range(0, m).filter(i -> all || i == kept || random.nextBoolean()).toArray();
    descend(Goal.each(subset), variations.member(), ROUGH, jacobians(10));
  }

  private void restart() {
    int objective = random.nextInt(m);
    Point extreme = selection.extreme(objective);
    Point start =
        switch (random.nextInt(3)) {
          case 0 -> extreme;
          case 1 -> evaluations.at(variations.leap(extreme));
          default -> evaluations.at(problem.region().sample(random));
        };
    pushExtreme(objective, start, Math.min(jacobians(30), share(0.05)));
  }

  /** The first descent weighs the other objectives enough to lower them where that is free. */
  private void pushExtreme(int objective, Point start, long allowance) {
    long before = spent();
    Point near = descend(Goal.mostly(objective, 1e-3), start, ROUGH, allowance);
    descend(
        Goal.mostly(objective, Selection.TIE_BREAK), near, FINE, allowance - (spent() - before));
  }

  private Point descend(Goal goal, Point start, double leastGain, long allowance) {
    return new Descent(problem, evaluations, selection.frame, goal)
        .from(start, leastGain, allowance);
  }

  private static boolean attempt(Runnable move) {
    try {
      move.run();
      return true;
    } catch (Evaluations.Exhausted exhausted) {
      return false;
    }
  }

  private long jacobians(int count) {
    return count * (problem.n() + 3L);
  }

  private long share(double share) {
    return (long) (share * budget);
  }
}
