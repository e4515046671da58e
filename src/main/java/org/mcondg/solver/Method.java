package org.mcondg.solver;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.mcondg.internal.drive.run.Algorithm;
import org.mcondg.internal.drive.run.MeasuredSteps;
import org.mcondg.internal.drive.run.StoppingTest;
import org.mcondg.step.StepRule;

/** A way to descend to a Pareto stationary point. Methods are immutable and can be shared. */
public final class Method {
  private final String name;
  private final Algorithm algorithm;
  private final boolean needsConstants;

  /** Those of a form of the default method, and otherwise none. */
  private final Set<Ingredient> ingredients;

  private Method(String name, Algorithm algorithm, boolean needsConstants) {
    this(name, algorithm, needsConstants, Set.of());
  }

  private Method(
      String name, Algorithm algorithm, boolean needsConstants, Set<Ingredient> ingredients) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A method needs a name, for tables and charts.");
    }
    this.name = name;
    this.algorithm = algorithm;
    this.ingredients = ingredients;
    this.needsConstants = needsConstants;
  }

  /**
   * The default. It needs no constants, leaves no objective worse than at a feasible start, and
   * neither its path nor its stopping test depends on the units of objectives or variables. It is
   * the only method that takes nonlinear constraints.
   */
  public static Method automatic() {
    return automaticWith(Ingredient.values()).named("Automatic");
  }

  /** The default method with these ingredients alone, to see what each adds. */
  public static Method automaticWith(Ingredient... ingredients) {
    Set<Ingredient> chosen = EnumSet.noneOf(Ingredient.class);
    Collections.addAll(chosen, ingredients);
    Algorithm plain =
        new MeasuredSteps(
            chosen.contains(Ingredient.SCALING), chosen.contains(Ingredient.AWAY_STEPS));
    return new Method("Automatic " + chosen, plain, false, chosen);
  }

  /** MCondG with any step rule. */
  public static Method of(String name, StepRule rule) {
    return new Method(name, new ConditionalGradient(rule), false);
  }

  /**
   * A method of your own, which chooses each next point as it likes. Each run gets its own stepper
   * from the supplier, so a stepper may remember earlier steps.
   */
  public static Method custom(String name, Supplier<? extends Stepper> steppers) {
    return new Method(name, new CustomAlgorithm(Objects.requireNonNull(steppers)), false);
  }

  /** The paper's MCondG-AS. It needs Lipschitz constants. */
  public static Method adaptive() {
    return new Method("AS", new ConditionalGradient(StepRule.adaptive()), true);
  }

  /** The paper's MCondG-TAS. It needs Lipschitz constants. */
  public static Method tight() {
    return new Method("TAS", new ConditionalGradient(StepRule.tight()), true);
  }

  /** MCondG with {@link StepRule#estimatedTight}. */
  public static Method estimatedTight() {
    return of("TAS-estimated", StepRule.estimatedTight());
  }

  /** MCondG with {@link StepRule#armijo}. */
  public static Method armijo() {
    return of("Armijo", StepRule.armijo());
  }

  /** MCondG with {@link StepRule#nonmonotoneArmijo}. */
  public static Method nonmonotoneArmijo() {
    return of("Nonmonotone", StepRule.nonmonotoneArmijo());
  }

  /** MCondG with {@link StepRule#diminishing}. */
  public static Method diminishing() {
    return of("Diminishing", StepRule.diminishing());
  }

  /** The same method under another name. */
  public Method named(String name) {
    return new Method(name, algorithm, needsConstants, ingredients);
  }

  /** What tables and charts call the method. */
  public String name() {
    return name;
  }

  boolean needsConstants() {
    return needsConstants;
  }

  /** MCondG steps towards a minimiser of a linear function, so it needs a bounded set. */
  boolean acceptsOpenSets() {
    return !(algorithm instanceof ConditionalGradient);
  }

  /** Only the whole default method has a form for nonlinear constraints and convex kinks. */
  boolean acceptsConstraints() {
    return ingredients.size() == Ingredient.values().length;
  }

  boolean has(Ingredient ingredient) {
    return ingredients.contains(ingredient);
  }

  StoppingTest defaultTest() {
    return algorithm instanceof MeasuredSteps ? StoppingTest.RELATIVE : StoppingTest.PAPER;
  }

  Algorithm algorithm() {
    return algorithm;
  }

  @Override
  public String toString() {
    return name;
  }
}
