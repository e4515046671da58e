package org.mcondg.solver;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.mcondg.step.StepRule;

/** A way to descend to a Pareto stationary point. Methods are immutable and can be shared. */
public final class Method {
  private final String name;
  private final Function<Run, Descent> descent;
  private final boolean needsConstants;
  private final Stop defaultStop;

  private Method(
      String name, Function<Run, Descent> descent, boolean needsConstants, Stop defaultStop) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A method needs a name, for tables and charts.");
    }
    this.name = name;
    this.descent = descent;
    this.needsConstants = needsConstants;
    this.defaultStop = defaultStop;
  }

  /**
   * The default. It needs no constants, lets no objective rise, and neither its path nor its
   * stopping test depends on the units of objectives or variables.
   */
  public static Method automatic() {
    return automaticWith(Ingredient.values()).named("Automatic");
  }

  /** The default method with these ingredients alone, to see what each adds. */
  public static Method automaticWith(Ingredient... ingredients) {
    Set<Ingredient> chosen = EnumSet.noneOf(Ingredient.class);
    Collections.addAll(chosen, ingredients);
    return new Method(
        "Automatic " + chosen, run -> new Automatic(run, chosen), false, Stop.UNIT_FREE);
  }

  /** MCondG with any step rule. */
  public static Method of(String name, StepRule rule) {
    return new Method(name, run -> new ConditionalGradient(run, rule), false, Stop.PAPER);
  }

  /** The paper's MCondG-AS. It needs Lipschitz constants. */
  public static Method adaptive() {
    return new Method(
        "AS", run -> new ConditionalGradient(run, StepRule.adaptive()), true, Stop.PAPER);
  }

  /** The paper's MCondG-TAS. It needs Lipschitz constants. */
  public static Method tight() {
    return new Method(
        "TAS", run -> new ConditionalGradient(run, StepRule.tight()), true, Stop.PAPER);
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
    return new Method(name, descent, needsConstants, defaultStop);
  }

  /** What tables and charts call the method. */
  public String name() {
    return name;
  }

  boolean needsConstants() {
    return needsConstants;
  }

  Stop defaultStop() {
    return defaultStop;
  }

  Descent start(Run run) {
    return descent.apply(run);
  }

  @Override
  public String toString() {
    return name;
  }
}
