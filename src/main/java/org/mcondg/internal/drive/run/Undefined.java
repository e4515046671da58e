package org.mcondg.internal.drive.run;

import java.util.Arrays;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;

/** The errors for a value or a gradient that a run needs, and that is not finite. */
public final class Undefined {
  private static final int SHOWN = 12;

  private Undefined() {}

  /** Throws unless these minimised objectives are finite. */
  public static void requireFinite(Problem problem, double[] x, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw at(
            problem,
            "The objective '"
                + problem.objectives().get(i).name()
                + "' is "
                + problem.minimized(values)[i],
            x);
      }
    }
  }

  /** The error for a Jacobian on which the direction subproblem could not be solved. */
  static IllegalArgumentException gradient(Problem problem, double[] x, double[][] jacobian) {
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < x.length; j++) {
        if (!Double.isFinite(jacobian[i][j])) {
          Objective objective = problem.objectives().get(i);
          return at(
              problem,
              "The derivative of '"
                  + objective.name()
                  + "' in '"
                  + problem.variables().get(j).name()
                  + "' is "
                  + objective.sign() * jacobian[i][j],
              x);
        }
      }
    }
    return at(problem, "A gradient times the width of the set overflows", x);
  }

  static IllegalArgumentException at(Problem problem, String what, double[] x) {
    return new IllegalArgumentException(
        what
            + " at x = "
            + Arrays.toString(Arrays.copyOf(x, Math.min(x.length, SHOWN)))
            + (SHOWN < x.length ? "…" : "")
            + ". Narrow the feasible set to where "
            + problem.name()
            + " is smooth, or start Method.automatic() from a point where it is.");
  }
}
