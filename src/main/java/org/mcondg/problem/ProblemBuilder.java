package org.mcondg.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.mcondg.internal.base.Spelling;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.region.Region;

/**
 * States a problem piece by piece. Objectives of every kind may be mixed.
 *
 * <pre>{@code
 * Problem.builder()
 *     .variable("x", -5, 5).variable("y", 0, 1)
 *     .minimize("cost", "(x - 2)^2 + exp(y)")
 *     .maximize("yield", "x * y")
 *     .build();
 * }</pre>
 *
 * <p>Each call changes the builder and returns it; a problem once built stays as it is. Formulas
 * are read by {@link #build}, and may have 1,000,000 characters and 200 levels of nesting. They may
 * use the names of earlier objectives. Lambdas get the variables in the order declared, may be
 * called from several threads at once, and give NaN where they are undefined.
 */
public final class ProblemBuilder {
  private final Domain domain = new Domain();
  private final Statements statements = new Statements();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<Quadratic> quadratics = new ArrayList<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private String title = "Problem";
  private Function<double[], Optional<String>> warning = x -> Optional.empty();

  ProblemBuilder() {}

  /** What the problem is called. */
  public ProblemBuilder name(String name) {
    title = name;
    return this;
  }

  /** Adds a variable between bounds, which may be infinite. Equal bounds fix it. */
  public ProblemBuilder variable(String name, double lower, double upper) {
    domain.add(name, lower, upper);
    return this;
  }

  /**
   * Adds variables without bounds. With {@link #over}, it names the variables of that set, which
   * are otherwise x1…xn.
   */
  public ProblemBuilder variables(String... names) {
    for (String name : names) {
      domain.add(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return this;
  }

  /** Takes any feasible set, in place of variables with bounds. */
  public ProblemBuilder over(Region region) {
    domain.over(region);
    return this;
  }

  /**
   * Adds a constraint with ≤, ≥ or =, such as {@code "x^2 + y^2 <= 4"}, or a chain of them. It may
   * use the names of variables, definitions, outputs and objectives. To constrain a lambda or a
   * black box, name it with {@code define}, {@link #defineBlackBox} or {@code simulation}.
   */
  public ProblemBuilder subjectTo(String constraint) {
    statements.constraint(null, constraint);
    return this;
  }

  /** As {@link #subjectTo(String)}, with a name for tables and messages to show. */
  public ProblemBuilder subjectTo(String name, String constraint) {
    statements.constraint(name, constraint);
    return this;
  }

  /** Gives a variable or an objective the unit that tables and charts show. */
  public ProblemBuilder unit(String name, String unit) {
    units.put(name, unit);
    return this;
  }

  /**
   * Names a formula, for use in objectives, constraints and later definitions. In formulas, a
   * definition hides an objective of the same name.
   */
  public ProblemBuilder define(String name, String formula) {
    statements.define(name, formula);
    return this;
  }

  /** Names a number, for use in formulas. */
  public ProblemBuilder define(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("'" + name + "' is " + value + ". Give a finite number.");
    }
    return define(name, Double.toString(value));
  }

  /** Names a lambda that Hipparchus differentiates, for use in formulas. */
  public ProblemBuilder define(String name, Function<Gradient[], Gradient> function) {
    return addOutputs(n -> Sources.automatic(name, n, function));
  }

  /** Names a function with its gradient, for use in formulas. */
  public ProblemBuilder define(
      String name, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return addOutputs(n -> Sources.withGradient(name, n, value, gradient));
  }

  /** Names a function known by its values alone, for use in formulas. */
  public ProblemBuilder defineBlackBox(String name, ToDoubleFunction<double[]> value) {
    return addOutputs(n -> Sources.blackBox(name, value));
  }

  /**
   * Names the outputs of a black box, for use in formulas. One call gives them all, and their
   * derivatives come from finite differences.
   */
  public ProblemBuilder simulation(Simulation simulation, String... outputs) {
    List<String> names = outputNames(outputs);
    return addOutputs(n -> Sources.simulation(names, simulation));
  }

  /** Names the outputs of a model that gives their Jacobian too, for use in formulas. */
  public ProblemBuilder simulation(Model model, String... outputs) {
    List<String> names = outputNames(outputs);
    return addOutputs(n -> Sources.model(names, model));
  }

  private static List<String> outputNames(String... outputs) {
    if (outputs.length == 0) {
      throw new IllegalArgumentException("The simulation has no output. Name each one after it.");
    }
    return List.of(outputs);
  }

  /** Adds a formula to minimise, with exact derivatives. */
  public ProblemBuilder minimize(String name, String formula) {
    return add(Objective.minimize(name), formula);
  }

  /** Adds a formula to maximise, with exact derivatives. */
  public ProblemBuilder maximize(String name, String formula) {
    return add(Objective.maximize(name), formula);
  }

  /** Adds a quadratic to minimise. A problem of quadratics alone has exact Lipschitz constants. */
  public ProblemBuilder minimize(String name, Quadratic quadratic) {
    return add(Objective.minimize(name), quadratic);
  }

  /** Adds a quadratic to maximise. A problem of quadratics alone has exact Lipschitz constants. */
  public ProblemBuilder maximize(String name, Quadratic quadratic) {
    return add(Objective.maximize(name), quadratic);
  }

  /** Adds a lambda to minimise, which Hipparchus differentiates; for up to 2,000 variables. */
  public ProblemBuilder minimize(String name, Function<Gradient[], Gradient> function) {
    return add(Objective.minimize(name), n -> Sources.automatic(name, n, function));
  }

  /** Adds a lambda to maximise, which Hipparchus differentiates; for up to 2,000 variables. */
  public ProblemBuilder maximize(String name, Function<Gradient[], Gradient> function) {
    return add(Objective.maximize(name), n -> Sources.automatic(name, n, function));
  }

  /** Adds a function to minimise, with its gradient, which {@link GradientCheck} can test. */
  public ProblemBuilder minimize(
      String name, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return add(Objective.minimize(name), n -> Sources.withGradient(name, n, value, gradient));
  }

  /** Adds a function to maximise, with its gradient, which {@link GradientCheck} can test. */
  public ProblemBuilder maximize(
      String name, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return add(Objective.maximize(name), n -> Sources.withGradient(name, n, value, gradient));
  }

  /**
   * Adds a function to minimise by its values alone. Its gradient comes from finite differences,
   * which stay within the bounds and take at least two values for each free variable.
   */
  public ProblemBuilder minimizeBlackBox(String name, ToDoubleFunction<double[]> value) {
    return add(Objective.minimize(name), n -> Sources.blackBox(name, value));
  }

  /**
   * Adds a function to maximise by its values alone. Its gradient comes from finite differences,
   * which stay within the bounds and take at least two values for each free variable.
   */
  public ProblemBuilder maximizeBlackBox(String name, ToDoubleFunction<double[]> value) {
    return add(Objective.maximize(name), n -> Sources.blackBox(name, value));
  }

  private ProblemBuilder add(Objective objective, String formula) {
    objectives.add(objective);
    statements.objective(objective.name(), formula);
    return this;
  }

  private ProblemBuilder add(Objective objective, Quadratic quadratic) {
    quadratics.add(quadratic);
    return add(objective, n -> Sources.quadratic(objective.name(), n, quadratic));
  }

  private ProblemBuilder add(Objective objective, IntFunction<Source> source) {
    objectives.add(objective);
    statements.objective(objective.name(), source);
    return this;
  }

  private ProblemBuilder addOutputs(IntFunction<Source> source) {
    statements.define(source);
    return this;
  }

  /**
   * The problem stated so far.
   *
   * @throws IllegalArgumentException naming the mistake, and in a formula its position
   */
  public Problem build() {
    List<String> names = domain.names();
    checkUnits(names);
    domain.checkNamesFit();
    Formulation formulation =
        statements
            .formulate(names, domain.takesLinearConstraints())
            .declaredOver(domain.declared());
    Region region = domain.region(formulation);
    VectorFunction f = formulation.function(formulation.objectives(), region.bounds());
    Problem problem =
        Problem.of(
                title,
                names.stream().map(name -> new Variable(name, unitOf(name))).toList(),
                objectives.stream()
                    .map(o -> new Objective(o.name(), unitOf(o.name()), o.maximized()))
                    .toList(),
                region,
                new ComposedModel(formulation, f))
            .withWarning(warning);
    return quadratics.size() == objectives.size()
        ? problem.withConstantsOf(List.copyOf(quadratics))
        : problem;
  }

  ProblemBuilder warning(Function<double[], Optional<String>> function) {
    warning = function;
    return this;
  }

  private String unitOf(String name) {
    return units.getOrDefault(name, "");
  }

  private void checkUnits(List<String> variables) {
    Set<String> names = new LinkedHashSet<>(variables);
    objectives.forEach(objective -> names.add(objective.name()));
    for (String name : units.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' is given a unit, but is no variable or objective."
                + Spelling.nearest(name, names).map(Spelling::suggestion).orElse(""));
      }
    }
  }
}
