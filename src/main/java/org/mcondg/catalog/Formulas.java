package org.mcondg.catalog;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Shorthand for problems as they are published: objectives f1…fm and constraints g1… of x1…xn. */
final class Formulas {
  private final ProblemBuilder builder = Problem.builder();
  private int variables;
  private int objectives;
  private int constraints;

  private Formulas() {}

  /** Starts a problem with this many variables, each in [lower, upper]. */
  static Formulas over(int count, double lower, double upper) {
    return new Formulas().and(count, lower, upper);
  }

  /** Adds more variables. */
  Formulas and(int count, double lower, double upper) {
    for (int j = 0; j < count; j++) {
      variables++;
      builder.variable("x" + variables, lower, upper);
    }
    return this;
  }

  Formulas define(String name, String formula) {
    builder.define(name, formula);
    return this;
  }

  Formulas minimize(String formula) {
    objectives++;
    builder.minimize("f" + objectives, formula);
    return this;
  }

  /** Adds an objective for each i in a range, which may be empty. */
  Formulas minimize(int first, int last, IntFunction<String> formula) {
    IntStream.rangeClosed(first, last).mapToObj(formula).forEachOrdered(this::minimize);
    return this;
  }

  Formulas maximize(String formula) {
    objectives++;
    builder.maximize("f" + objectives, formula);
    return this;
  }

  Formulas subjectTo(String constraint) {
    constraints++;
    builder.subjectTo("g" + constraints, constraint);
    return this;
  }

  Problem build() {
    return builder.build();
  }

  /** The problem, given the largest norm over the box of each objective's Hessian. */
  Problem withConstants(double... constants) {
    return build().withLipschitz(Lipschitz.exact(constants));
  }

  /** A formula with an index j put in for # and j − 1 for @, so that x# is xⱼ and x@ is xⱼ₋₁. */
  static String at(int index, String formula) {
    return formula.replace("#", Integer.toString(index)).replace("@", Integer.toString(index - 1));
  }

  /** The sum, in brackets, of a term over a range of its index #. */
  static String sum(int first, int last, String term) {
    return sum(first, last, j -> at(j, term));
  }

  static String sum(int first, int last, IntFunction<String> term) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(term)
        .collect(Collectors.joining(" + ", "(", ")"));
  }

  /** The spectral norm of the matrix with rows (a, b) and (b, c). */
  static double norm(double a, double b, double c) {
    return Math.abs(a + c) / 2 + Math.hypot((a - c) / 2, b);
  }
}
