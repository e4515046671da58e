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

  long spent;

  /** Spending stops here; the search raises it stage by stage up to the budget. */
  long limit;

  /** Ends the move that asked for more than is left. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  Evaluations(Problem problem, Consumer<Point> found) {
    this.problem = problem;
    this.found = found;
    model = problem.minimizedModel();
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted while building a front.");
    }
  }

  static boolean isDefined(Point point) {
    for (double value : point.values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  long left() {
    return limit - spent;
  }

  /** Evaluates F, and takes ownership of x. */
  Point at(double[] x) {
    pay(1);
    Point point = new Point(x, new double[problem.m()]);
    model.values(x, point.values);
    if (isDefined(point) && problem.region().contains(x)) {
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
