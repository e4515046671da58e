package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.internal.form.calls.OverBudgetException;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;

/**
 * Carries a point to the front by solving one scalarization. It offers the end to the archive, and
 * shows it to the verifier.
 */
final class ScalarizedDescent {
  private static final int MAX_STEPS = 5000;

  final ScalarSolver solver;
  private final Workspace workspace;
  private final ParetoArchive archive;
  private final Evaluator evaluator;
  private final Budget budget;
  private final int m;

  ScalarizedDescent(Workspace workspace) {
    this.workspace = workspace;
    archive = workspace.archive;
    evaluator = workspace.evaluator;
    budget = workspace.budget;
    m = workspace.form.m;
    solver = ScalarSolver.of(evaluator);
  }

  /** The sum of the scaled objectives with these weights. */
  Scalarization weightedSum(IntToDoubleFunction weight) {
    return new Scalarization(archive.scaling.ideal, scaled(weight), new double[m]);
  }

  /**
   * The augmented Chebyshev scalarization: the largest scaled excess over a reference point, among
   * some of the objectives, plus a small weight on all so that a minimiser is not just weakly
   * optimal. A constant objective would keep that maximum from falling, and is left out of it.
   */
  Scalarization largestExcess(double[] reference, IntPredicate traded, double sideWeight) {
    return new Scalarization(
        Arrays.copyOf(reference, m),
        scaled(i -> sideWeight),
        scaled(
            i ->
                traded.test(i) && (!archive.scaling.isConstant(i) || archive.isCollapsed())
                    ? 1
                    : 0));
  }

  Scalarization largestExcess(double[] reference, double sideWeight) {
    return largestExcess(reference, i -> true, sideWeight);
  }

  private double[] scaled(IntToDoubleFunction weight) {
    return IntStream.range(0, m)
        .mapToDouble(i -> weight.applyAsDouble(i) / archive.scaling.range[i])
        .toArray();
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
    long affordable = Math.min(allowance, budget.left());
    if (!start.isDefined() || affordable <= workspace.form.n) {
      return Optional.empty();
    }
    long until = budget.spent() + affordable - workspace.steps(1);
    List<Point> last = new ArrayList<>();
    int[] steps = {0};
    try {
      double[] z = evaluator.lift(start.x);
      Solution end =
          solver.solve(
              goal,
              z,
              workspace.valuesAt(z, start),
              tolerance,
              (point, values) -> {
                last.clear();
                last.add(new Point(point, values, m));
                return ++steps[0] < MAX_STEPS && budget.spent() <= until;
              });
      if (end.feasible && tolerance < Extremes.ROUGH) {
        Budget.attempt(() -> examine(end, tolerance <= workspace.accuracy.aim()));
      }
      // A solve that is cut short would otherwise leave nothing.
      return Optional.of(
          finish(
              start,
              end.feasible || archive.isFull()
                  ? end
                  : solver.restore(goal, end.x, end.values).orElse(end)));
    } catch (OverBudgetException exhausted) {
      last.stream()
          .filter(point -> !workspace.form.isLifted() && workspace.isFeasible(point))
          .forEach(workspace.gapFiller::offer);
      throw exhausted;
    }
  }

  /** Shows the verifier a design as it is, for one Jacobian. */
  void examine(Point design) {
    double[] z = evaluator.lift(design.x);
    double[] values = workspace.valuesAt(z, design);
    Multipliers guess =
        values.length == m && design.weights.length == m && workspace.form.set.rows.isEmpty()
            ? new Multipliers(design.weights, List.of(), new double[0])
            : solver.multipliersAt(largestExcess(values, ParetoArchive.TIE_BREAK), z, values)
                .multipliers;
    workspace.verifier.examine(z, values, guess, archive.scaling.range, false);
  }

  private void examine(Solution end, boolean thorough) {
    workspace.verifier.examine(end.x, end.values, end.multipliers, archive.scaling.range, thorough);
  }

  /** Makes a point near the last solve feasible without a new Jacobian, if that is possible. */
  Optional<Node> restore(Scalarization goal, Point start) {
    if (!start.isDefined()) {
      return Optional.empty();
    }
    double[] z = evaluator.lift(start.x);
    return solver.restore(goal, z, workspace.valuesAt(z, start)).map(end -> finish(start, end));
  }

  private Node finish(Point start, Solution end) {
    Point point =
        Arrays.equals(workspace.form.design(end.x), start.x)
            ? start
            : workspace.designOf(end.x, end.values);
    boolean feasible = end.feasible && point.isDefined() && workspace.space.contains(point.x);
    archive.scaling.place(point);
    if (feasible) {
      point.error = point.solved ? Math.min(point.error, end.error) : end.error;
      point.solved = true;
      if (!archive.members.contains(point)) {
        workspace.gapFiller.offer(point);
      }
    }
    double[][] gradients = new double[m][];
    Arrays.setAll(gradients, i -> end.jacobian[i].clone());
    return new Node(point, feasible, end.x, gradients, end.multipliers.ofFunctions);
  }
}
