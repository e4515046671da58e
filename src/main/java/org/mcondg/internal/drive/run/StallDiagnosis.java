package org.mcondg.internal.drive.run;

import java.util.Optional;

/** Finds out why a method found no step, by comparing the gradients with values just ahead. */
final class StallDiagnosis {
  private StallDiagnosis() {}

  static final String ROUNDING =
      "Stalled: rounding hides the progress of every step tried. The tolerance may be too tight,"
          + " an objective or a variable may have a large offset, or a Lipschitz constant"
          + " may be far too large.";

  /** The message of a stalled run. */
  static String explain(Run run) {
    return faultyObjective(run).map(fault -> "Stalled: " + fault).orElse(ROUNDING);
  }

  /** What is wrong with the first objective that is undefined or belies its gradient, if any. */
  private static Optional<String> faultyObjective(Run run) {
    double[] end = run.scaled().target;
    DifferenceProbe probe = new DifferenceProbe(run, end);
    for (int i = 0; i < run.m; i++) {
      String name = "'" + run.problem.objectives().get(i).name() + "'";
      if (!probe.isDefined(i)) {
        return Optional.of(
            name + " is undefined just ahead. Narrow the feasible set to where it is defined.");
      }
      if (probe.contradicts(i, run.slope(i, end))) {
        return Optional.of(
            name
                + " does not improve as its gradient says it should. The gradient may be wrong,"
                + " or the objective noisy or not smooth here; GradientCheck can tell.");
      }
    }
    return Optional.empty();
  }
}
