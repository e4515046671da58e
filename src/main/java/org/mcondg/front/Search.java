package org.mcondg.front;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcondg.internal.Progress;
import org.mcondg.problem.Problem;

/** Builds a front: samples, finds the extremes, improves, fills holes, and settles each point. */
final class Search {
  /**
   * A small front is searched for with this many points beside the extremes, and cut down later.
   */
  private static final int LEAST_MEMBERS = 30;

  // Shares of the budget: the most for each stage, but for the one that says when holes are filled.
  private static final double SAMPLING = 0.02;
  private static final double EXTREMES = 0.3;
  private static final double SPANNING = 0.1;
  private static final double BEFORE_HOLES = 0.6;
  private static final double SETTLING = 0.2;

  /** Settling is given at most this many iterations for each point. */
  private static final int SETTLING_ITERATIONS = 6;

  /** Later passes take up newcomers, and points whose part ran out. */
  private static final int SETTLING_PASSES = 3;

  /** The share of the points that may be placed for evenness, each of two times. */
  private static final double HOLES = 0.06;

  private final Problem problem;
  private final int size;
  private final int capacity;
  private final long budget;
  private final Selection selection;
  private final Reserve reserve;
  private final Evaluations evaluations;
  private final Moves moves;
  private final Portfolio portfolio;

  Search(Problem problem, int size, long budget, long seed) {
    this.problem = problem;
    this.size = size;
    this.budget = budget;
    capacity = Math.max(size, LEAST_MEMBERS + problem.m());
    selection = new Selection(problem.m(), capacity);
    reserve = new Reserve(selection, capacity, problem.n());
    evaluations = new Evaluations(problem, budget, this::offer);
    moves = new Moves(problem, evaluations, selection, new SplittableRandom(seed));
    portfolio = moves.portfolio();
  }

  long spent() {
    return evaluations.spent();
  }

  List<Point> run() {
    try (Progress.Meter meter = Progress.start("Front of " + problem.name())) {
      sample(meter);
      findExtremes(meter);
      evaluations.attempt(() -> moves.span(Math.min(capacity / 3, evaluations.share(SPANNING))));
      improve(evaluations.share(BEFORE_HOLES), meter);
      selection.shrink(size);
      reserve.fill((int) (HOLES * size));
      improve(budget - settlingCost(), meter);
      reserve.fill((int) (HOLES * size));
      settle(meter);
      meter.update(budget, budget);
      return selection.members;
    }
  }

  private void offer(Point point) {
    if (selection.offer(point)) {
      reserve.add(point);
    }
  }

  /** Samples the set, for as long as it takes to find a point where F is defined. */
  private void sample(Progress.Meter meter) {
    long count = Math.min(evaluations.share(SAMPLING), 5L * capacity);
    List<Point> usable = new ArrayList<>();
    Point last;
    do {
      last = moves.sample();
      if (evaluations.isUsable(last) && usable.size() < capacity) {
        usable.add(last);
        // The first frames come from all samples, since one of them may dominate the rest.
        if (Integer.bitCount(usable.size()) == 1) {
          selection.reframe(usable);
        }
      }
      meter.update(spent(), budget);
    } while (spent() < (usable.isEmpty() ? budget : count));
    if (usable.isEmpty()) {
      throw nothingUsable(problem.minimized(last.values));
    }
    selection.reframe(usable);
    selection.frame.calibrate(usable);
  }

  private IllegalArgumentException nothingUsable(double[] values) {
    String cause =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isFinite(values[i]))
            .mapToObj(i -> "'" + problem.objectives().get(i).name() + "' is " + values[i])
            .findFirst()
            .orElse("the set does not contain its own sample");
    return new IllegalArgumentException(
        "None of the "
            + spent()
            + " points tried is usable; at the last, "
            + cause
            + ". Narrow the feasible set to where "
            + problem.name()
            + " is defined.");
  }

  private void findExtremes(Progress.Meter meter) {
    int m = problem.m();
    // With two objectives, the corners are the extremes.
    int corners = m > 2 ? m : 0;
    long allowance = evaluations.share(EXTREMES / (m + corners + 1));
    for (int i = 0; i < m; i++) {
      int k = i;
      evaluations.attempt(() -> moves.pushExtreme(k, selection.extremes.get(k), allowance));
      if (corners > 0) {
        evaluations.attempt(() -> moves.pushCorner(k, selection.corners.get(k), allowance));
      }
      meter.update(spent(), budget);
    }
    evaluations.attempt(() -> moves.pushMiddle(selection.middle(), allowance));
    selection.refresh();
  }

  /** Plays moves in rounds. Some evaluate at every turn and each gets turns, so this ends. */
  private void improve(long until, Progress.Meter meter) {
    while (spent() < until) {
      for (long round = 0; round < 2L * capacity && spent() < until; ) {
        long before = spent();
        selection.progress = 0;
        Portfolio.Move move = portfolio.next();
        evaluations.attempt(move.action);
        long cost = Math.max(1, spent() - before);
        move.record(cost, selection.progress);
        round += cost;
        meter.update(spent(), budget);
      }
      evaluations.attempt(moves::snap);
      portfolio.endRound();
      selection.refresh();
    }
  }

  /** What is kept back for settling: nothing, unless that gives each point an iteration. */
  private long settlingCost() {
    long iteration = size * (problem.n() + 2L);
    long cost = Math.min(SETTLING_ITERATIONS * iteration, evaluations.share(SETTLING));
    return cost < iteration ? 0 : cost;
  }

  /** Most points need little, so each may take twice its part of what is left. */
  private void settle(Progress.Meter meter) {
    for (int pass = 0; pass < SETTLING_PASSES; pass++) {
      List<Point> waiting = selection.members.stream().filter(point -> !point.settled).toList();
      for (int k = 0; k < waiting.size(); k++) {
        Point point = waiting.get(k);
        long part = Math.max(problem.n(), evaluations.left() / (waiting.size() - k));
        evaluations.attempt(() -> moves.settle(point, 2 * part));
        meter.update(spent(), budget);
      }
      reserve.fill(0);
    }
  }
}
