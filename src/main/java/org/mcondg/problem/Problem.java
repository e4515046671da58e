package org.mcondg.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.UnsuitableProblemException;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * Objectives over a convex feasible set, perhaps with further constraints. A problem is immutable.
 *
 * <p>Values and gradients are in the user's own sign, except where a name says "minimised".
 */
public final class Problem {
  private final String name;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  private final Region region;
  private final Model model;
  private final Model minimizedModel;
  private final Model constraintModel;
  private final @Nullable Supplier<Lipschitz> lipschitz;
  private final Function<double[], Optional<String>> warning;

  private Problem(
      String name,
      List<Variable> variables,
      List<Objective> objectives,
      Region region,
      Model given) {
    this.name = name;
    this.variables = variables;
    this.objectives = objectives;
    this.region = region;
    model = given instanceof BoundedModel bounded ? bounded.unguarded() : given;
    Formulation formulation = formulationOf(given, variables.size(), objectives);
    constraints =
        formulation.constraints().stream()
            .map(each -> new Constraint(each.name(), each.equality(), each.inRegion()))
            .toList();
    Region declared = formulation.declared().orElse(region);
    BoundsGuard guard = new BoundsGuard(region, declared.bounds(), j -> variables.get(j).name());
    int[] maximized =
        IntStream.range(0, objectives.size()).filter(i -> objectives.get(i).maximized()).toArray();
    minimizedModel = new BoundedModel(model, maximized, guard, formulation);
    VectorFunction c = formulation.function(formulation.constraintNodes(), region.bounds());
    constraintModel =
        new BoundedModel(new ComposedModel(formulation, c), new int[0], guard, formulation);
    lipschitz = null;
    warning = x -> Optional.empty();
  }

  private Problem(Problem same, String name, @Nullable Supplier<Lipschitz> lipschitz) {
    this(same, name, lipschitz, same.warning);
  }

  private Problem(
      Problem same,
      String name,
      @Nullable Supplier<Lipschitz> lipschitz,
      Function<double[], Optional<String>> warning) {
    this.warning = warning;
    this.name = name;
    this.lipschitz = lipschitz;
    variables = same.variables;
    objectives = same.objectives;
    constraints = same.constraints;
    region = same.region;
    model = same.model;
    minimizedModel = same.minimizedModel;
    constraintModel = same.constraintModel;
  }

  /** A model that a user wrote, or took from another problem, counts as one piece of code. */
  private static Formulation formulationOf(Model model, int n, List<Objective> objectives) {
    if (model instanceof Formulated stated
        && !(model instanceof BoundedModel)
        && stated.formulation().n() == n
        && stated.formulation().objectives().size() == objectives.size()) {
      return stated.formulation();
    }
    List<String> names = objectives.stream().map(Objective::name).toList();
    VectorFunction code = VectorFunction.of(model::values, model::jacobian);
    return Formulation.of(n, List.of(new Source.Differentiable(names, code)));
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
    return new Problem(name, List.copyOf(variables), List.copyOf(objectives), region, model);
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
    return new Problem(this, name, lipschitz);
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
    return new Problem(this, name, () -> constants);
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
    return withLipschitz(LipschitzEstimator.estimate(this, seed));
  }

  /** Adds exact constants, computed on first use: they take O(n³), and few methods need them. */
  Problem withConstantsOf(List<Quadratic> quadratics) {
    Supplier<Lipschitz> exact =
        () -> Lipschitz.exact(quadratics.stream().mapToDouble(Quadratic::lipschitz).toArray());
    return new Problem(this, name, exact);
  }

  Problem withWarning(Function<double[], Optional<String>> warning) {
    return new Problem(this, name, lipschitz, warning);
  }

  /**
   * Why the objectives' values at x should be doubted, if they should. A problem fitted to {@link
   * Measurements} warns where it extrapolates; other problems never warn.
   */
  public Optional<String> warning(double... x) {
    checkLength(x);
    return warning.apply(x);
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

  /** Every constraint stated by {@link ProblemBuilder#subjectTo}, linear or not, in order. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /**
   * The convex part of the feasible set: the bounds, or the set given to {@link
   * ProblemBuilder#over}, narrowed by the constraints that are {@link Constraint#linear}.
   */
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

  /** F(x). The point need not be feasible, nor within the bounds. */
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

  /**
   * The objectives as methods need them, with each maximised one negated.
   *
   * <p>This model never evaluates them outside the declared bounds, which may be wider than those
   * of the {@link #region}. It moves a point onto a bound that it passes by rounding, and throws an
   * {@link IllegalArgumentException} for one further out.
   */
  public Model minimizedModel() {
    return minimizedModel;
  }

  /**
   * The value c(x) of each of the {@link #constraints}, which holds where c(x) ≤ 0, or c(x) = 0 for
   * an equality. It is the left side less the right, or the reverse for ≥, in the user's own units.
   * This model keeps to the bounds as {@link #minimizedModel} does.
   */
  public Model constraintModel() {
    return constraintModel;
  }

  /** Throws, naming the variable where it can, unless x lies in the {@link #region}. */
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
