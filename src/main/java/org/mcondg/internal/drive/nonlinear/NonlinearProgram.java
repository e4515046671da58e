package org.mcondg.internal.drive.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.drive.run.Evaluator;
import org.mcondg.internal.form.Epigraph;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Problem;
import org.mcondg.region.Region;

/**
 * A problem as SQP needs it: one smooth function of z that gives the m minimised objectives and
 * then the constraints. The point z is x, followed by a variable for each convex kink. One
 * evaluation gives all the functions, and the last one is remembered.
 */
final class NonlinearProgram {
  /** The subproblems are dense, so beyond this many constraints for kinks, lifting does not pay. */
  private static final int MOST_LIFTED = 500;

  final Problem stated;
  final Evaluator evaluator;
  final Region region;
  final int m;

  /** The number of objectives and constraints. */
  final int size;

  /** The indices, among all functions, of the constraints that the region does not enforce. */
  final int[] nonlinear;

  private final Optional<Epigraph> epigraph;
  private final List<Constraint> constraints;
  private final VectorFunction statedFunctions;
  private final VectorFunction smoothFunctions;
  private double[] evaluatedAt = {};
  private double[] values = {};
  private Optional<ProgramPoint> differentiated = Optional.empty();

  NonlinearProgram(Evaluator evaluator) {
    this.evaluator = evaluator;
    stated = evaluator.problem;
    epigraph = lifted(evaluator.metered);
    Problem smooth = epigraph.map(Epigraph::problem).orElse(evaluator.metered);
    region = smooth.region();
    constraints = smooth.constraints();
    m = stated.m();
    size = m + constraints.size();
    nonlinear = IntStream.range(m, size).filter(c -> !constraint(c).linear()).toArray();
    Heap.require(8.0 * size * smooth.n(), "The gradients of the objectives and constraints");
    smoothFunctions = functionsOf(smooth);
    statedFunctions = epigraph.isPresent() ? functionsOf(evaluator.metered) : smoothFunctions;
  }

  /** The problem without its convex kinks, if it has some, and not too many. */
  static Optional<Epigraph> lifted(Problem problem) {
    int most = problem.constraints().size() + MOST_LIFTED;
    return Epigraph.of(problem).filter(form -> form.problem().constraints().size() <= most);
  }

  private static VectorFunction functionsOf(Problem problem) {
    Formulation formulation = ((Formulated) problem.minimizedModel()).formulation();
    List<Integer> nodes = new ArrayList<>(formulation.objectives());
    nodes.addAll(formulation.constraintNodes());
    VectorFunction f = formulation.function(nodes, problem.region().bounds());
    BoundsGuard guard = new BoundsGuard(problem.region(), j -> problem.variables().get(j).name());
    return VectorFunction.of(
        (z, values) -> {
          f.values(Optional.ofNullable(guard.admit(z)).orElseThrow(), values);
          System.arraycopy(problem.minimized(values), 0, values, 0, problem.m());
        },
        (z, jacobian) -> {
          f.jacobian(Optional.ofNullable(guard.admit(z)).orElseThrow(), jacobian);
          for (int i = 0; i < problem.m(); i++) {
            double sign = problem.objectives().get(i).sign();
            double[] gradient = jacobian[i];
            Arrays.setAll(gradient, j -> sign * gradient[j]);
          }
        });
  }

  /** The constraint with this index among all functions. */
  Constraint constraint(int function) {
    return constraints.get(function - m);
  }

  /** Whether a function is one that the user stated, rather than a part of a kink. */
  boolean isStated(int function) {
    return function < m + stated.constraints().size();
  }

  boolean[] equalities(int[] functions) {
    boolean[] equalities = new boolean[functions.length];
    for (int k = 0; k < functions.length; k++) {
      equalities[k] = constraint(functions[k]).equality();
    }
    return equalities;
  }

  /** The part of a constraint's value that breaks it, with its sign. */
  double excess(int function, double value) {
    return constraint(function).equality() ? value : Math.max(0, value);
  }

  /** The design x with its values alone, for a run whose budget may not cover more. */
  ProgramPoint valued(double[] x) {
    double[] found = epigraph.isPresent() ? statedValues(x) : values(x);
    return new ProgramPoint(x, found, x, found, new double[found.length][x.length], false);
  }

  /** The design x, with each kink's variable at its exact value. */
  ProgramPoint atDesign(double[] x) {
    epigraph.ifPresent(form -> evaluator.payForValues());
    return at(epigraph.map(form -> form.lift(x)).orElse(x));
  }

  /** As {@link #atDesign(double[])}, which costs nothing where there are no kinks. */
  ProgramPoint tightened(ProgramPoint point) {
    return epigraph.isPresent() ? atDesign(point.x) : point;
  }

  /** Makes a point free to ask for again. */
  void recall(ProgramPoint point) {
    differentiated = Optional.of(point);
    evaluatedAt = point.z;
    values = point.values;
  }

  double[] values(double[] z) {
    if (!Arrays.equals(z, evaluatedAt)) {
      evaluator.payForValues();
      double[] found = new double[size];
      smoothFunctions.values(z, found);
      values = found;
      evaluatedAt = z.clone();
    }
    return values;
  }

  ProgramPoint at(double[] z) {
    if (differentiated.filter(last -> Arrays.equals(z, last.z)).isEmpty()) {
      double[] smooth = values(z);
      double[] x = epigraph.map(form -> form.drop(z)).orElse(evaluatedAt);
      double[] exact = epigraph.isPresent() ? statedValues(x) : smooth;
      double[][] jacobian = new double[size][z.length];
      evaluator.payForJacobian();
      smoothFunctions.jacobian(z, jacobian);
      for (int j = 0; j < z.length; j++) {
        for (int i = 0; region.bounds().width(j) == 0 && i < size; i++) {
          jacobian[i][j] = 0;
        }
      }
      differentiated = Optional.of(new ProgramPoint(x, exact, evaluatedAt, smooth, jacobian, true));
    }
    return differentiated.orElseThrow();
  }

  private double[] statedValues(double[] x) {
    evaluator.payForValues();
    double[] found = new double[m + stated.constraints().size()];
    statedFunctions.values(x, found);
    return found;
  }
}
