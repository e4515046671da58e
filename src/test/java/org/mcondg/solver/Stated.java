package org.mcondg.solver;

import java.util.function.UnaryOperator;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Short ways to state test problems. */
public final class Stated {
  private Stated() {}

  /** Minimises f1, f2, … in x and y over a square. */
  public static Problem overSquare(double lower, double upper, String... formulas) {
    ProblemBuilder builder =
        Problem.builder().variable("x", lower, upper).variable("y", lower, upper);
    for (int i = 0; i < formulas.length; i++) {
      builder = builder.minimize("f" + (i + 1), formulas[i]);
    }
    return builder.build();
  }

  /** The problem with its last gradient altered, and its values as they were. */
  public static Problem withLastGradient(Problem problem, UnaryOperator<double[]> alter) {
    Model model = problem.minimizedModel();
    return Problem.of(
        "altered",
        problem.m(),
        problem.region(),
        new Model() {
          @Override
          public void values(double[] x, double[] values) {
            model.values(x, values);
          }

          @Override
          public void jacobian(double[] x, double[][] jacobian) {
            model.jacobian(x, jacobian);
            double[] last = jacobian[jacobian.length - 1];
            System.arraycopy(alter.apply(last), 0, last, 0, last.length);
          }
        });
  }
}
