package org.mcondg.experiment;

import java.util.List;
import java.util.function.Consumer;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Model;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.region.Box;
import org.mcondg.solver.Method;

/** Small problems and plans for the tests. */
final class Samples {
  static final List<Method> RULES = List.of(Method.adaptive(), Method.tight());

  private Samples() {}

  static Experiment toi8() {
    return Experiment.of(Problems.named("Toi8")).methods(RULES).starts(30);
  }

  /** Minimises (x − centre)² and maximises −2(x − 1)², with a hook before each Jacobian. */
  static Problem hills(double centre, Consumer<double[]> hook) {
    Model model =
        new Model() {
          @Override
          public void values(double[] x, double[] values) {
            values[0] = (x[0] - centre) * (x[0] - centre);
            values[1] = -2 * (x[0] - 1) * (x[0] - 1);
          }

          @Override
          public void jacobian(double[] x, double[][] jacobian) {
            hook.accept(x);
            jacobian[0][0] = 2 * (x[0] - centre);
            jacobian[1][0] = -4 * (x[0] - 1);
          }
        };
    return Problem.of(
            "hills",
            List.of(new Variable("=x, \"θ\"", "-m")),
            List.of(Objective.minimize("cost"), new Objective("'yield\r\n", "%", true)),
            Box.of(new double[] {-4}, new double[] {4}),
            model)
        .withLipschitz(2, 4);
  }

  static Problem hills(Consumer<double[]> hook) {
    return hills(0, hook);
  }

  /** A problem that throws from every start above 2. */
  static Problem cliff() {
    return hills(
            x -> {
              if (x[0] > 2) {
                throw new ArithmeticException("too high");
              }
            })
        .named("@cliff");
  }

  /** The study in the version 1 fixture: it has runs that converged, ran out and threw. */
  static Study mixed() {
    return Study.of(cliff(), Problems.named("Toi8"))
        .methods(Method.adaptive(), Method.tight().named("+TAS"))
        .starts(6)
        .seed(-3)
        .maxIterations(40);
  }
}
