package org.mcondg.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.mcondg.internal.Spelling;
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
 * are read by {@link #build}, and may have 1,000,000 characters and 200 levels of nesting. Lambdas
 * get the variables in the order declared, may be called from several threads at once, and give NaN
 * where they are undefined.
 */
public final class ProblemBuilder {
  /** How an objective is stated. */
  private sealed interface Statement {}

  private record Formula(String text) implements Statement {}

  private record Form(Quadratic quadratic) implements Statement {}

  private record Code(Function<Lambdas, Model> model) implements Statement {}

  private final Domain domain = new Domain();
  private final List<Map.Entry<String, String>> definitions = new ArrayList<>();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private String title = "Problem";

  ProblemBuilder() {}

  /** What the problem is called. */
  public ProblemBuilder name(String name) {
    title = name;
    return this;
  }

  /**
   * Adds a variable between bounds. Equal ones fix it; an infinite one needs a constraint instead.
   */
  public ProblemBuilder variable(String name, double lower, double upper) {
    domain.add(name, lower, upper);
    return this;
  }

  /**
   * Adds variables without bounds: those of the set given to {@link #over}, which are otherwise
   * x1…xn, or ones that {@link #subjectTo} confines.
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

  /** Adds a linear constraint to the bounds, such as {@code "x + 2*y <= 1"}; also ≥ and =. */
  public ProblemBuilder subjectTo(String constraint) {
    domain.constrain(constraint);
    return this;
  }

  /** Gives a variable or an objective the unit that tables and charts show. */
  public ProblemBuilder unit(String name, String unit) {
    units.put(name, unit);
    return this;
  }

  /** Names a formula, for use in objectives, constraints and later definitions. */
  public ProblemBuilder define(String name, String formula) {
    definitions.add(Map.entry(name, formula));
    return this;
  }

  /** Names a number, for use in formulas. */
  public ProblemBuilder define(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("'" + name + "' is " + value + ". Give a finite number.");
    }
    return define(name, Double.toString(value));
  }

  /** Adds a formula to minimise, with exact derivatives. Later formulas may use its name. */
  public ProblemBuilder minimize(String name, String formula) {
    return add(Objective.minimize(name), new Formula(formula));
  }

  /** Adds a formula to maximise, with exact derivatives. Later formulas may use its name. */
  public ProblemBuilder maximize(String name, String formula) {
    return add(Objective.maximize(name), new Formula(formula));
  }

  /** Adds a quadratic to minimise. A problem of quadratics alone has exact Lipschitz constants. */
  public ProblemBuilder minimize(String name, Quadratic quadratic) {
    return add(Objective.minimize(name), new Form(quadratic));
  }

  /** Adds a quadratic to maximise. A problem of quadratics alone has exact Lipschitz constants. */
  public ProblemBuilder maximize(String name, Quadratic quadratic) {
    return add(Objective.maximize(name), new Form(quadratic));
  }

  /** Adds a lambda to minimise, which Hipparchus differentiates; for up to 2,000 variables. */
  public ProblemBuilder minimize(String name, Function<Gradient[], Gradient> function) {
    return add(Objective.minimize(name), new Code(row -> row.automatic(function)));
  }

  /** Adds a lambda to maximise, which Hipparchus differentiates; for up to 2,000 variables. */
  public ProblemBuilder maximize(String name, Function<Gradient[], Gradient> function) {
    return add(Objective.maximize(name), new Code(row -> row.automatic(function)));
  }

  /** Adds a function to minimise, with its gradient, which {@link GradientCheck} can test. */
  public ProblemBuilder minimize(
      String name, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return add(Objective.minimize(name), new Code(row -> row.given(value, gradient)));
  }

  /** Adds a function to maximise, with its gradient, which {@link GradientCheck} can test. */
  public ProblemBuilder maximize(
      String name, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return add(Objective.maximize(name), new Code(row -> row.given(value, gradient)));
  }

  /**
   * Adds a function to minimise by its values alone. Its gradient comes from finite differences,
   * which stay within the bounds and take at least two values for each free variable.
   */
  public ProblemBuilder minimizeBlackBox(String name, ToDoubleFunction<double[]> value) {
    return add(Objective.minimize(name), new Code(row -> row.blackBox(value)));
  }

  /**
   * Adds a function to maximise by its values alone. Its gradient comes from finite differences,
   * which stay within the bounds and take at least two values for each free variable.
   */
  public ProblemBuilder maximizeBlackBox(String name, ToDoubleFunction<double[]> value) {
    return add(Objective.maximize(name), new Code(row -> row.blackBox(value)));
  }

  private ProblemBuilder add(Objective objective, Statement statement) {
    objectives.add(objective);
    statements.add(statement);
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
    Scope scope = new Scope(names);
    definitions.forEach(each -> define(scope, each.getKey(), each.getValue()));
    Region region = domain.region(scope);
    Problem problem =
        Problem.of(
            title,
            names.stream().map(name -> new Variable(name, unitOf(name))).toList(),
            objectives.stream()
                .map(o -> new Objective(o.name(), unitOf(o.name()), o.maximized()))
                .toList(),
            region,
            model(scope, region));
    List<Quadratic> quadratics =
        statements.stream()
            .filter(Form.class::isInstance)
            .map(form -> ((Form) form).quadratic())
            .toList();
    return quadratics.size() == statements.size() ? problem.withConstantsOf(quadratics) : problem;
  }

  private static void define(Scope scope, String name, String formula) {
    if (!scope.bind(name, Parser.formula("definition '" + name + "'", formula, scope))) {
      throw new IllegalArgumentException(
          "The name '" + name + "' is used twice. Give each variable and definition its own.");
    }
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

  private Model model(Scope scope, Region region) {
    List<Model> parts = new ArrayList<>();
    IntStream.Builder outputs = IntStream.builder();
    IntStream.Builder rows = IntStream.builder();
    for (int i = 0; i < statements.size(); i++) {
      String name = objectives.get(i).name();
      if (statements.get(i) instanceof Formula formula) {
        int node = Parser.formula("objective '" + name + "'", formula.text(), scope);
        scope.bind(name, node);
        outputs.add(node);
        rows.add(i);
      } else if (statements.get(i) instanceof Form form) {
        parts.add(new Lambdas(name, i, region.bounds()).quadratic(form.quadratic()));
      } else if (statements.get(i) instanceof Code code) {
        parts.add(code.model().apply(new Lambdas(name, i, region.bounds())));
      }
    }
    if (parts.size() < statements.size()) {
      parts.add(new Tape(scope.graph(), outputs.build().toArray(), rows.build().toArray()));
    }
    return parts.size() == 1 ? parts.get(0) : Lambdas.joined(parts);
  }
}
