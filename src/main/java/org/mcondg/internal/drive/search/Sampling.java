package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.descent.Conflicts;
import org.mcondg.internal.drive.descent.Restoration;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Scaling;
import org.mcondg.problem.Problem;

/**
 * The first stage: the user's starts and random points, which give each objective a scale and the
 * search a feasible start.
 */
final class Sampling {
  /** Gives up on an objective that is undefined at this many points. */
  private static final int MAX_UNDEFINED = 25_000;

  /** Gives up on the constraints after so many starts. */
  private static final int ATTEMPTS = 50;

  /** The mutations before an attempt may cost as much as this many solver steps. */
  private static final int MUTATION_STEPS = 20;

  private static final int MAX_MUTATIONS = 500;

  private final Workspace workspace;
  private final Form form;
  private final ParetoArchive archive;
  private final List<Point> defined = new ArrayList<>();
  private Optional<Point> last = Optional.empty();

  /** The median size of each function over the samples, in which its violation is measured. */
  private double[] sizes = {};

  Sampling(Workspace workspace) {
    this.workspace = workspace;
    form = workspace.form;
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
          workspace.together(first).forEach(x -> evaluate(workspace.space.inside(x.clone())));
          for (long k = count; defined.isEmpty() && k < MAX_UNDEFINED; k++) {
            evaluate(
                shrunk(
                    workspace.space.sample(workspace.random), k % 2 == 0 ? 0 : (int) (k / 2 % 40)));
          }
        });
    if (defined.isEmpty()) {
      throw nothingDefined();
    }
    archive.rescale(defined);
    defined.stream().filter(workspace::isFeasible).forEach(workspace.gapFiller::offer);
    if (archive.members.isEmpty()) {
      restore();
    }
  }

  /** In tiny units or within huge bounds, a function can overflow at every ordinary sample. */
  private double[] shrunk(double[] x, int decades) {
    return workspace.space.inside(MathArrays.scale(StrictMath.pow(10, -decades), x));
  }

  /** The starts alternate between the next best sample and a mutation of the best point so far. */
  private void restore() {
    sizes = IntStream.range(0, form.statedSize).mapToDouble(this::medianSize).toArray();
    List<Point> samples =
        defined.stream().sorted(Comparator.comparingDouble(this::violation)).toList();
    Variations variations = new Variations(workspace.space, samples, workspace.random);
    Budget budget = workspace.budget;
    Point[] least = {samples.get(0)};
    // Some steps are held back, to name the constraints in conflict.
    BooleanSupplier affordable =
        () -> budget.left() > Math.min(workspace.steps(4), budget.share(0.2));
    Restoration restoration =
        new Restoration(workspace.evaluator, (z, values, best) -> affordable.getAsBoolean());
    IntFunction<double[]> starts =
        k -> {
          least[0] = lessViolating(least[0], restoration);
          return k % 2 == 1
              ? mutated(least[0], variations).x
              : k / 2 < samples.size()
                  ? samples.get(k / 2).x
                  : workspace.space.sample(workspace.random);
        };
    Budget.attempt(
        () -> {
          workspace.extremes.fitScales(least[0], Scaling.unknownRanges(form.m));
          if (restoration.search(starts, ATTEMPTS)) {
            workspace.gapFiller.offer(workspace.designOf(restoration.point, restoration.values));
          }
        });
    if (archive.members.isEmpty()) {
      boolean cutShort =
          restoration.stopped || !affordable.getAsBoolean() || budget.left() <= workspace.steps(1);
      least[0] =
          restoration.point.length > 0 && Vectors.isFinite(restoration.values)
              ? new Point(form.design(restoration.point), restoration.values, form.m)
              : least[0];
      throw new NoFeasiblePoint(
          least[0],
          Conflicts.at(
              workspace.evaluator,
              workspace.limits,
              least[0].x,
              least[0].values,
              restoration.conflict),
          cutShort,
          !restoration.conflict.isEmpty() && !cutShort);
    }
  }

  private Point lessViolating(Point point, Restoration restoration) {
    if (restoration.point.length == 0) {
      return point;
    }
    Point end = new Point(form.design(restoration.point), restoration.values, form.m);
    return violation(end) < violation(point) ? end : point;
  }

  private double medianSize(int function) {
    double[] sorted =
        defined.stream().mapToDouble(point -> Math.abs(point.values[function])).sorted().toArray();
    return Math.max(Double.MIN_NORMAL, sorted[sorted.length / 2]);
  }

  /** The sum of the scaled violations, or NaN if the point is undefined. */
  private double violation(Point point) {
    double sum = point.isDefined() ? 0 : Double.NaN;
    for (int c = form.m; c < form.statedSize; c++) {
      sum += form.violation(point.values, c) / sizes[c];
    }
    return sum;
  }

  /** Keeps each mutation that does no harm, which crosses plateaus where gradients are no guide. */
  private Point mutated(Point start, Variations variations) {
    Point best = start;
    long count =
        Math.min(
            MAX_MUTATIONS, Math.min(workspace.steps(MUTATION_STEPS), workspace.budget.left() / 2));
    for (int k = 0; k < count && archive.members.isEmpty(); k++) {
      Point next = workspace.evaluateAndOffer(variations.largeMutation(best));
      best = violation(next) <= violation(best) ? next : best;
    }
    return best;
  }

  /** Whether the objectives are the same at every sample as at a design, as on a plateau. */
  boolean isFlatAround(Point design) {
    int m = form.m;
    return defined.stream().anyMatch(sample -> !Arrays.equals(sample.x, design.x))
        && defined.stream()
            .allMatch(sample -> Arrays.equals(sample.values, 0, m, design.values, 0, m));
  }

  private void evaluate(double[] x) {
    Point point = workspace.evaluate(x);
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
                    "'"
                        + form.name(i)
                        + "' is "
                        + (i < form.m ? problem.minimized(values)[i] : values[i]))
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
