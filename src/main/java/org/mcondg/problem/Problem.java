package org.mcondg.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.UnsuitableProblemException;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * Smooth objectives over a compact convex set. A problem is immutable.
 *
 * <p>Values and gradients are in the user's own sign, except where a name says "minimised".
 */
public final class Problem {
  private final String name;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final Region region;
  private final Model model;
  private final @Nullable Supplier<Lipschitz> lipschitz;

  private Problem(
      String name,
      List<Variable> variables,
      List<Objective> objectives,
      Region region,
      Model model,
      @Nullable Supplier<Lipschitz> lipschitz) {
    this.name = name;
    this.variables = variables;
    this.objectives = objectives;
    this.region = region;
    this.model = model;
    this.lipschitz = lipschitz;
  }

  /** Starts stating a problem by formulas, lambdas or quadratic forms. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** A problem from its parts. The model gives each objective in the user's own sign. */
  public static Problem of(
      String name,
      List<Variable> variables,
      List<Objective> objectives,
      Region region,
      Model model) {
    if (objectives.isEmpty()) {
      throw new IllegalArgumentException(name + " has no objective. Give it at least one.");
    }
    if (variables.size() != region.dimension()) {
      throw new IllegalArgumentException(
          name
              + " names "
              + variables.size()
              + " variables, but its feasible set has "
              + region.dimension()
              + ".");
    }
    Set<String> names = new HashSet<>();
    variables.forEach(variable -> claim(names, variable.name()));
    objectives.forEach(objective -> claim(names, objective.name()));
    return new Problem(name, List.copyOf(variables), List.copyOf(objectives), region, model, null);
  }

  /** The problem of minimising f1…fm in x1…xn. */
  public static Problem of(String name, int m, Region region, Model model) {
    return of(
        name,
        IntStream.rangeClosed(1, region.dimension())
            .mapToObj(j -> new Variable("x" + j, ""))
            .toList(),
        IntStream.rangeClosed(1, m).mapToObj(i -> Objective.minimize("f" + i)).toList(),
        region,
        model);
  }

  private static void claim(Set<String> names, String name) {
    if (!names.add(name)) {
      throw new IllegalArgumentException(
          "The name '" + name + "' is used twice. Give each variable and objective its own.");
    }
  }

  /** The same problem under another name. */
  public Problem named(String name) {
    return new Problem(name, variables, objectives, region, model, lipschitz);
  }

  /** The same problem with constants for the paper's step rules, which a run will check. */
  public Problem withLipschitz(double... constants) {
    return withLipschitz(Lipschitz.given(constants));
  }

  /** The same problem with these constants for the paper's step rules. */
  public Problem withLipschitz(Lipschitz constants) {
    double[] values = constants.values();
    if (values.length > m() || !constants.fits(n())) {
      throw new IllegalArgumentException(
          "The Lipschitz constants "
              + constants
              + " do not fit "
              + this
              + ". Give one for each objective.");
    }
    for (int i = 0; i < m(); i++) {
      if (i >= values.length || !(values[i] >= 0 && Double.isFinite(values[i]))) {
        throw new IllegalArgumentException(
            "The Lipschitz constant of '"
                + objectives.get(i).name()
                + "' is "
                + (i < values.length ? String.valueOf(values[i]) : "missing")
                + ". Give a finite number that is not negative; a linear objective has 0.");
      }
    }
    return new Problem(name, variables, objectives, region, model, () -> constants);
  }

  /**
   * The same problem with any constants replaced by estimates for the paper's step rules: 1.5 times
   * the largest curvature that a seeded search of the feasible set finds, in about 500 Jacobians
   * for each objective. They are labelled as estimates, and a run checks every step against them.
   */
  public Problem withEstimatedLipschitz() {
    return withEstimatedLipschitz(1);
  }

  /** As {@link #withEstimatedLipschitz()}, with another seed for the search. */
  public Problem withEstimatedLipschitz(long seed) {
    return withLipschitz(Curvature.estimate(this, seed));
  }

  /** The norms take O(n³) and the default method needs none, so they wait until asked for. */
  Problem withConstantsOf(List<Quadratic> quadratics) {
    Supplier<Lipschitz> exact =
        () -> Lipschitz.exact(quadratics.stream().mapToDouble(Quadratic::lipschitz).toArray());
    return new Problem(name, variables, objectives, region, model, exact);
  }

  /** What the problem is called. */
  public String name() {
    return name;
  }

  /** The number of objectives. */
  public int m() {
    return objectives.size();
  }

  /** The number of variables. */
  public int n() {
    return variables.size();
  }

  /** The variables, in order. */
  public List<Variable> variables() {
    return variables;
  }

  /** The objectives, in order. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** The feasible set. */
  public Region region() {
    return region;
  }

  /** The constants of the objectives' gradients, if they are known. */
  public Optional<Lipschitz> lipschitz() {
    return Optional.ofNullable(lipschitz).map(Supplier::get);
  }

  /** The constants, or an error that says how to get them. */
  public Lipschitz requireLipschitz() {
    if (lipschitz == null) {
      throw new UnsuitableProblemException(
          "The Lipschitz constant of '"
              + objectives.get(0).name()
              + "' is missing from "
              + name
              + ". Call withLipschitz(...) or withEstimatedLipschitz() on the problem,"
              + " or use Method.automatic(), which needs no constants.");
    }
    return lipschitz.get();
  }

  /** F(x). The point need not be feasible. */
  public double[] values(double... x) {
    checkLength(x);
    double[] values = new double[m()];
    model.values(x, values);
    return values;
  }

  /** The gradients at x, one in each row. */
  public double[][] jacobian(double... x) {
    checkLength(x);
    double[][] jacobian = new double[m()][n()];
    model.jacobian(x, jacobian);
    return jacobian;
  }

  /** Objective values with each maximised one negated; applied twice, it gives them back. */
  public double[] minimized(double[] values) {
    double[] signed = new double[m()];
    Arrays.setAll(signed, i -> objectives.get(i).sign() * values[i]);
    return signed;
  }

  /** The model with each maximised objective negated, as methods and metrics need it. */
  public Model minimizedModel() {
    int[] negated = IntStream.range(0, m()).filter(i -> objectives.get(i).maximized()).toArray();
    return negated.length == 0 ? model : new Negated(model, negated);
  }

  /** Throws, naming the variable where it can, unless x is a feasible point. */
  public void checkFeasible(double[] x) {
    checkLength(x);
    if (region.contains(x)) {
      return;
    }
    Box bounds = region.bounds();
    for (int j = 0; j < x.length; j++) {
      if (!(bounds.lower(j) <= x[j] && x[j] <= bounds.upper(j))) {
        throw new IllegalArgumentException(
            "Variable '"
                + variables.get(j).name()
                + "' is "
                + x[j]
                + ", outside ["
                + bounds.lower(j)
                + ", "
                + bounds.upper(j)
                + "]. Give a point within the bounds.");
      }
    }
    throw new IllegalArgumentException(
        "The point lies outside " + region + ". region().sample(random) gives one inside.");
  }

  private void checkLength(double[] x) {
    if (x.length != n()) {
      String gap =
          x.length < n() ? ", so '" + variables.get(x.length).name() + "' has no value" : "";
      throw new IllegalArgumentException(
          "The point has "
              + x.length
              + " entries, but "
              + name
              + " has "
              + n()
              + " variables"
              + gap
              + ".");
    }
  }

  @Override
  public String toString() {
    return name + " (m = " + m() + ", n = " + n() + ")";
  }
}
