package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.problem.Problem;

/**
 * The first stage: the user's starts and random points, which give each objective a scale and the
 * search a feasible start.
 */
final class Sampling {
  /** Gives up on an objective that is undefined at this many points. */
  private static final int MAX_UNDEFINED = 25_000;

  private final Workspace workspace;
  private final Functions functions;
  private final ParetoArchive archive;
  private final List<Point> defined = new ArrayList<>();
  private Optional<Point> last = Optional.empty();

  Sampling(Workspace workspace) {
    this.workspace = workspace;
    functions = workspace.evaluator.functions;
    archive = workspace.archive;
  }

  /** Leaves a feasible point in the archive, or throws. */
  void run(List<double[]> starts, long count) {
    Budget.attempt(
        () -> {
          List<double[]> first = new ArrayList<>(starts);
          for (int k = 0; k < count; k++) {
            first.add(workspace.space.sample(workspace.random));
          }
          workspace.together(first).forEach(x -> evaluate(x.clone()));
          for (long k = count; defined.isEmpty() && k < MAX_UNDEFINED; k++) {
            evaluate(workspace.space.sample(workspace.random));
          }
        });
    if (defined.isEmpty()) {
      throw nothingDefined();
    }
    archive.calibrate(defined);
    defined.stream().filter(workspace.evaluator::isFeasible).forEach(workspace.evaluator::offer);
    if (archive.members.isEmpty()) {
      new Restoration(workspace, defined).run();
    }
  }

  /** Whether the objectives are the same at every sample as at a design, as on a plateau. */
  boolean isFlatAround(Point design) {
    int m = functions.m;
    return defined.stream().anyMatch(sample -> !Arrays.equals(sample.x, design.x))
        && defined.stream()
            .allMatch(sample -> Arrays.equals(sample.values, 0, m, design.values, 0, m));
  }

  private void evaluate(double[] x) {
    Point point = workspace.evaluator.evaluate(x);
    last = Optional.of(point);
    if (point.isDefined()) {
      defined.add(point);
    }
  }

  private IllegalArgumentException nothingDefined() {
    Problem problem = workspace.problem;
    double[] values = last.map(point -> point.values).orElse(new double[0]);
    String cause =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isFinite(values[i]))
            .mapToObj(
                i ->
                    i < problem.m()
                        ? "'"
                            + problem.objectives().get(i).name()
                            + "' is "
                            + problem.minimized(values)[i]
                        : "'"
                            + functions.constraintNames.get(i - problem.m())
                            + "' is "
                            + values[i])
            .findFirst()
            .filter(text -> problem.region().contains(last.orElseThrow().x))
            .orElse("the set does not contain its own sample");
    return new IllegalArgumentException(
        "None of the "
            + workspace.budget.spent()
            + " points tried is usable; at the last, "
            + cause
            + ". Narrow the feasible set to where "
            + problem.name()
            + " is defined.");
  }
}
