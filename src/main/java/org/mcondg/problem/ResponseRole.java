package org.mcondg.problem;

import org.mcondg.internal.form.formula.Scope;

/**
 * The part that a fitted response plays in a problem.
 *
 * @param value the target or the limit, where the kind has one
 */
record ResponseRole(String response, Kind kind, double value) {
  enum Kind {
    MINIMIZE,
    MAXIMIZE,
    TARGET,
    AT_LEAST,
    AT_MOST
  }

  ResponseRole {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "The target or limit of '" + response + "' is " + value + ". Give a finite number.");
    }
  }

  boolean isLimit() {
    return kind == Kind.AT_LEAST || kind == Kind.AT_MOST;
  }

  /** Whether the response itself is the objective. */
  boolean isPlainObjective() {
    return kind == Kind.MINIMIZE || kind == Kind.MAXIMIZE;
  }

  /** States this role to a builder in which the response is defined. */
  void addTo(ProblemBuilder builder, String unit) {
    String name = Scope.quoted(response);
    String number = String.valueOf(value).replaceFirst("\\.0$", "");
    String distance = response + " off target";
    switch (kind) {
      case MINIMIZE -> builder.minimize(response, name).unit(response, unit);
      case MAXIMIZE -> builder.maximize(response, name).unit(response, unit);
      case TARGET ->
          builder.minimize(distance, "abs(" + name + " - (" + number + "))").unit(distance, unit);
      case AT_LEAST -> builder.subjectTo(response + " >= " + number, name + " >= " + number);
      case AT_MOST -> builder.subjectTo(response + " <= " + number, name + " <= " + number);
    }
  }
}
