package org.mcondg.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.form.diff.DifferenceJacobian;
import org.mcondg.internal.form.diff.FiniteDifferences;

/**
 * Compares the gradients of a problem's objectives and nonlinear constraints with finite
 * differences of their values.
 *
 * <p>An entry disagrees if it is off by more than one part in 10,000 and by more than the
 * differences' own error explains, so the verdict does not depend on units. Fixed variables are
 * left out, as no value outside the bounds is asked for.
 */
public final class GradientCheck {
  private static final int POINTS = 8;
  private static final long SEED = 1;
  private static final double TOLERANCE = 1e-4;

  /** The error of the differences is itself an estimate, so it is multiplied by this. */
  private static final double CAUTION = 10;

  /** How many mismatches, and entries of a point, the text shows. */
  private static final int SHOWN = 10;

  /**
   * A partial derivative that disagrees with the values, in the user's own sign and units.
   *
   * @param objective the name of the objective, or of the constraint
   * @param stated the derivative that the problem gives at the point
   * @param measured the finite difference there
   */
  public record Mismatch(
      String objective, String variable, double stated, double measured, List<Double> point) {
    /** Copies the point. */
    public Mismatch {
      point = List.copyOf(point);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "'%s' in '%s': the gradient says %.6g, but the values say %.6g, at (%s%s)",
          objective,
          variable,
          stated,
          measured,
          point.stream()
              .limit(SHOWN)
              .map(v -> String.format(Locale.ROOT, "%.6g", v))
              .collect(Collectors.joining(", ")),
          point.size() > SHOWN ? ", ..." : "");
    }
  }

  private final Problem problem;
  private final int points;

  /** The names of the rows: the objectives, and then the constraints. */
  private final List<String> names;

  /** The first mismatch of each entry of the Jacobian, row by row. */
  private final Map<Long, Mismatch> mismatches = new TreeMap<>();

  private GradientCheck(Problem problem, List<double[]> at) {
    this.problem = problem;
    points = at.size();
    names =
        Stream.concat(
                problem.objectives().stream().map(Objective::name),
                problem.constraints().stream().map(Constraint::name))
            .toList();
    List<double[]> values = at.stream().map(this::values).toList();
    double[] sizes = new double[names.size()];
    Arrays.setAll(sizes, i -> size(i, values));
    try (Progress.Meter meter = Progress.start("Checking gradients")) {
      for (int p = 0; p < points; p++) {
        double[][] jacobian = jacobian(at.get(p));
        for (int j = 0; j < problem.n(); j++) {
          if (problem.region().bounds().width(j) > 0) {
            checkVariable(j, at.get(p), values.get(p), jacobian, sizes);
          }
          meter.update((long) p * problem.n() + j + 1, (long) points * problem.n());
        }
      }
    }
  }

  /** Every row in the user's own sign, by the models that keep to the bounds. */
  private double[] values(double[] x) {
    double[] f = new double[problem.m()];
    double[] c = new double[problem.constraints().size()];
    problem.minimizedModel().values(x, f);
    problem.constraintModel().values(x, c);
    return MathArrays.concatenate(problem.minimized(f), c);
  }

  private double[][] jacobian(double[] x) {
    int m = problem.m();
    double[][] rows = new double[names.size()][x.length];
    problem.minimizedModel().jacobian(x, Arrays.copyOfRange(rows, 0, m));
    problem.constraintModel().jacobian(x, Arrays.copyOfRange(rows, m, rows.length));
    for (int i = 0; i < m; i++) {
      MathArrays.scaleInPlace(problem.objectives().get(i).sign(), rows[i]);
    }
    return rows;
  }

  private boolean isLinearConstraint(int row) {
    return row >= problem.m() && problem.constraints().get(row - problem.m()).linear();
  }

  /** Checks at eight points drawn from the feasible set, the same ones every time. */
  public static GradientCheck of(Problem problem) {
    SplittableRandom random = new SplittableRandom(SEED);
    return new GradientCheck(
        problem, Stream.generate(() -> problem.region().sample(random)).limit(POINTS).toList());
  }

  /** Checks at one feasible point, such as where a run stalled. */
  public static GradientCheck at(Problem problem, double... x) {
    problem.checkFeasible(x);
    return new GradientCheck(problem, List.<double[]>of(x.clone()));
  }

  /** The largest finite magnitude among the values of row i. Throws if there is none. */
  private double size(int i, List<double[]> values) {
    return values.stream()
        .mapToDouble(each -> Math.abs(each[i]))
        .filter(Double::isFinite)
        .max()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + names.get(i)
                        + "' has no finite value at any point tried, so its gradient cannot be"
                        + " checked. Give GradientCheck.at a point where it is defined."));
  }

  private void checkVariable(
      int j, double[] x, double[] values, double[][] jacobian, double[] sizes) {
    DifferenceJacobian.Column column =
        new DifferenceJacobian(x, values, problem.region().bounds()).column(j);
    for (int i = 0; i < values.length; i++) {
      long entry = (long) i * x.length + j;
      if (!Double.isFinite(values[i]) || isLinearConstraint(i) || mismatches.containsKey(entry)) {
        continue;
      }
      FiniteDifferences differences = column.of(i, this::values);
      FiniteDifferences.Estimate measured = differences.estimate();
      double stated = jacobian[i][j];
      if (disagree(stated, measured, differences, sizes[i])) {
        mismatches.put(
            entry,
            new Mismatch(
                names.get(i),
                problem.variables().get(j).name(),
                stated,
                measured.slope(),
                Arrays.stream(x).boxed().toList()));
      }
    }
  }

  private static boolean disagree(
      double stated,
      FiniteDifferences.Estimate measured,
      FiniteDifferences differences,
      double size) {
    if (!Double.isFinite(stated)) {
      return measured.isResolved() || measured.slope() == 0;
    }
    // Constant values, such as 1 − tanh(x) near 30, may hide a slope below the rounding of its
    // terms.
    double hidden =
        measured.slope() == 0
            ? Math.ulp(Math.max(size, differences.sizeAtBounds())) / measured.step()
            : 0;
    double gap = Math.abs(stated - measured.slope());
    // The differences may have smoothed over a real ripple, which a finer step then confirms.
    return gap > TOLERANCE * Math.abs(stated) + CAUTION * (measured.error() + hidden)
        && !differences.finerStepGives(measured, stated, gap / CAUTION);
  }

  /** Whether no entry disagrees. */
  public boolean passed() {
    return mismatches.isEmpty();
  }

  /** The entries that disagree, each at the first point where it does, in the Jacobian's order. */
  public List<Mismatch> mismatches() {
    return List.copyOf(mismatches.values());
  }

  @Override
  public String toString() {
    String subject = "The gradients of " + problem.name();
    if (passed()) {
      return subject
          + " agree with its values at "
          + points
          + (points == 1 ? " point." : " points.");
    }
    return subject
        + " disagree with its values. They are wrong here, or the objective is not smooth:"
        + mismatches.values().stream()
            .limit(SHOWN)
            .map(each -> "\n  " + each)
            .collect(Collectors.joining())
        + (mismatches.size() > SHOWN ? "\n  and " + (mismatches.size() - SHOWN) + " more" : "");
  }
}
