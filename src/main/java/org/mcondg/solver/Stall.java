package org.mcondg.solver;

/** Finds out why no step made progress. */
final class Stall {
  private Stall() {}

  static Halt explain(Run run) {
    return new Halt(Status.STALLED, "Stalled: " + cause(run));
  }

  private static String cause(Run run) {
    double[] end = run.scaled().target();
    Probe probe = new Probe(run, end);
    for (int i = 0; i < run.m; i++) {
      String name = "'" + run.evaluator.name(i) + "'";

      if (!probe.isDefined(i)) {
        return name + " is undefined just ahead. Narrow the feasible set to where it is defined.";
      }
      if (probe.contradicts(i, run.slope(i, end))) {
        return name
            + " does not improve as its gradient says it should. The gradient may be wrong,"
            + " or the objective noisy or not smooth here; GradientCheck can tell.";
      }
    }
    return "rounding hides the progress of every step tried. The tolerance may be too tight, an"
        + " objective or a variable may have a large offset, or a Lipschitz constant may be far too"
        + " large.";
  }
}
