package org.mcondg.front;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/** The only way to the problem's model. It keeps the budget, and passes on each usable point. */
final class Evaluations {
  private final Problem problem;
  private final Model model;
  private final Consumer<Point> found;

  private final long budget;
  private long spent;

  /** Ends the move that asked for more than is left. */
  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  Evaluations(Problem problem, long budget, Consumer<Point> found) {
    this.budget = budget;
    this.problem = problem;
    this.found = found;
    model = problem.minimizedModel();
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted while building a front.");
    }
  }

  boolean isUsable(Point point) {
    return point.isDefined() && problem.region().contains(point.x);
  }

  /** Runs a move, which ends early if the budget does. */
  void attempt(Runnable move) {
    try {
      move.run();
    } catch (Exhausted exhausted) {
      checkInterrupt();
    }
  }

  long left() {
    return budget - spent;
  }

  long spent() {
    return spent;
  }

  long share(double share) {
    return (long) (share * budget);
  }

  /** Evaluates F, and takes ownership of x. */
  Point at(double[] x) {
    pay(1);
    Point point = new Point(x, new double[problem.m()]);
    model.values(x, point.values);
    if (isUsable(point)) {
      found.accept(point);
    }
    return point;
  }

  void jacobian(double[] x, double[][] jacobian) {
    pay(problem.n());
    model.jacobian(x, jacobian);
  }

  private void pay(int cost) {
    checkInterrupt();
    if (cost > left()) {
      throw new Exhausted();
    }
    spent += cost;
  }
}
