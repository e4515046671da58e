package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Cone;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.LinearRow;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.internal.form.Structure;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.internal.verify.FrontVerifier;
import org.mcondg.problem.Problem;
import org.mcondg.region.Simplex;

/**
 * The weights of the objectives, constraints and bounds that come closest to making a design
 * stationary. They are the multipliers of one quadratic subproblem there, made {@link
 * OneSidedMultipliers one-sided}, so they cost one value and one Jacobian.
 */
final class KktMultipliers {
  /** A multiplier that moves the scaled objectives by less than this is the solver's noise. */
  private static final double NOISE = 1e-6;

  private final Problem problem;
  private final double[] searched;
  private final double[] ranges;

  /** The objectives that get weight. A constant one would make any design stationary. */
  private final int[] varying;

  private @Nullable Evaluator compiled;

  /**
   * An objective or a constraint in the Lagrangian.
   *
   * @param function its index in the form, or −1 for a row of the set or a slack constraint
   * @param size a large change in it
   */
  private record Summand(
      int function, SparseVector gradient, double size, double multiplier, boolean equality) {}

  KktMultipliers(Problem problem, double[] scales, double[] ranges, List<Integer> constant) {
    this.problem = problem;
    searched = scales;
    this.ranges = ranges;
    varying =
        IntStream.range(0, problem.m())
            .filter(i -> !constant.contains(i) || constant.size() == problem.m())
            .toArray();
  }

  /**
   * The stationarity gap, a weight for each minimised objective, a multiplier for each constraint
   * of the problem, and for each variable that of its upper bound less that of its lower. A
   * multiplier is NaN where nothing binds.
   */
  synchronized double[] at(double[] x) {
    if (compiled == null) {
      compiled = Evaluator.asDeclared(problem);
      compiled.scaling().adopt(Arrays.copyOf(searched, compiled.form().dimension()));
    }
    Evaluator evaluator = compiled;
    Form form = evaluator.form();
    ConvexSet set = withoutImpliedBounds(form.set);
    double[] scales = evaluator.scaling().scales;
    double[] z = evaluator.lift(x);
    double[] values = evaluator.values(z);
    double[] weights = new double[form.m];
    Arrays.stream(varying).forEach(i -> weights[i] = 1 / ranges[i]);
    Solution solution =
        ScalarSolver.of(set, scales, evaluator, form.m, form.equalities)
            .multipliersAt(
                new Scalarization(Arrays.copyOf(values, form.m), new double[form.m], weights),
                z,
                values);

    List<Summand> summands = summands(form, solution, scales);
    boolean[] onLower = binding(set.lower, z, scales);
    boolean[] onUpper = binding(set.upper, z, scales);
    double[] multipliers = oneSided(summands, scales, onLower, onUpper);

    double[] row = new double[1 + form.statedSize + form.n];
    Arrays.fill(row, 1 + form.m, row.length, Double.NaN);
    row[0] = FrontVerifier.gapAt(evaluator, z, values, solution.multipliers, ranges);
    double[] slopes = new double[z.length];
    for (int c = 0; c < multipliers.length; c++) {
      Summand summand = summands.get(c);
      summand.gradient.addTo(slopes, multipliers[c]);
      if (0 <= summand.function && summand.function < form.statedSize) {
        row[1 + summand.function] =
            Math.abs(multipliers[c]) * summand.size < NOISE ? 0 : multipliers[c];
      }
    }
    for (int j = 0; j < form.n; j++) {
      if (onLower[j] || onUpper[j]) {
        // Among many variables each moves the objectives little. A fixed one has no scale.
        boolean noise = scales[j] > 0 && Math.abs(slopes[j]) * scales[j] < NOISE / form.n;
        row[1 + form.statedSize + j] = noise ? 0 : -slopes[j];
      }
    }
    return row;
  }

  /** The upper bounds of a simplex would take a part of the price of its zeros. */
  private ConvexSet withoutImpliedBounds(ConvexSet set) {
    double[] upper = set.upper.clone();
    if (Structure.declaredRegion(problem) instanceof Simplex) {
      Arrays.fill(upper, 0, problem.n(), Double.POSITIVE_INFINITY);
    }
    return set.within(set.lower, upper);
  }

  private static boolean[] binding(double[] bounds, double[] z, double[] scales) {
    boolean[] binding = new boolean[z.length];
    int[] position = {0};
    SparseVector unit = SparseVector.of(position, new double[] {1});
    for (int j = 0; j < z.length; j++) {
      position[0] = j;
      binding[j] = Feasibility.binds(z[j] - bounds[j], unit, z, scales);
    }
    return binding;
  }

  /** The objectives that vary, and then whatever binds or, at a rough design, is about to. */
  private List<Summand> summands(Form form, Solution at, double[] scales) {
    List<Summand> summands = new ArrayList<>();
    Multipliers found = at.multipliers;
    for (int i : varying) {
      summands.add(
          new Summand(
              i, SparseVector.viewOf(at.jacobian[i]), ranges[i], found.ofFunctions[i], false));
    }
    for (int c = form.m; c < form.size; c++) {
      SparseVector gradient = SparseVector.viewOf(at.jacobian[c]);
      boolean binds = form.equalities[c] || Feasibility.binds(at.values[c], gradient, at.x, scales);
      if (binds || found.ofFunctions[c] != 0) {
        summands.add(
            new Summand(
                binds ? c : -1,
                gradient,
                size(gradient, scales),
                found.ofFunctions[c],
                form.equalities[c]));
      }
    }
    List<LinearRow> rows = new ArrayList<>(found.rows);
    form.set.cones.forEach(cone -> rows.addAll(tangentsAtTip(cone, at, scales)));
    for (int r = 0; r < rows.size(); r++) {
      LinearRow row = rows.get(r);
      double multiplier = r < found.ofRows.length ? found.ofRows[r] : 0;
      if (multiplier != 0 || row.equality || binds(row, at.x, scales)) {
        summands.add(new Summand(-1, row.a, size(row.a, scales), multiplier, row.equality));
      }
    }
    return summands;
  }

  /**
   * A front leaves the tip of a cone along some objective's gradient, if the norm is unweighted.
   */
  private List<LinearRow> tangentsAtTip(Cone cone, Solution at, double[] scales) {
    List<LinearRow> tangents = new ArrayList<>();
    for (int i : varying) {
      tangents.add(cone.tangentAt(MathArrays.ebeSubtract(at.x, at.jacobian[i])));
      tangents.add(cone.tangentAt(MathArrays.ebeAdd(at.x, at.jacobian[i])));
    }
    return tangents.stream().allMatch(row -> binds(row, at.x, scales)) ? tangents : List.of();
  }

  private static boolean binds(LinearRow row, double[] z, double[] scales) {
    return Feasibility.binds(row.residual(z), row.a, z, scales);
  }

  private static double size(SparseVector gradient, double[] scales) {
    double size = gradient.absoluteDot(scales);
    return size > 0 ? size : 1;
  }

  private double[] oneSided(
      List<Summand> summands, double[] scales, boolean[] onLower, boolean[] onUpper) {
    double[][] gradients = new double[summands.size()][];
    double[] start = new double[gradients.length];
    boolean[] equalities = new boolean[gradients.length];
    for (int c = 0; c < gradients.length; c++) {
      Summand summand = summands.get(c);
      gradients[c] = MathArrays.ebeMultiply(summand.gradient.dense(scales.length), scales);
      Vectors.divide(gradients[c], summand.size, gradients[c]);
      start[c] = summand.multiplier * summand.size;
      equalities[c] = summand.equality;
    }
    double[] chosen =
        OneSidedMultipliers.from(start, varying.length, gradients, equalities, onLower, onUpper);
    return IntStream.range(0, chosen.length)
        .mapToDouble(c -> chosen[c] / summands.get(c).size)
        .toArray();
  }
}
