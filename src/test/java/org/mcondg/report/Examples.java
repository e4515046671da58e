package org.mcondg.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Study;
import org.mcondg.experiment.StudyResult;
import org.mcondg.front.Front;
import org.mcondg.paper.Replication;
import org.mcondg.problem.Measurements;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.solver.Method;
import org.mcondg.solver.Result;
import org.mcondg.solver.Solver;
import org.mcondg.step.Surrogate;

/** Small results of each kind, computed once. */
final class Examples {
  private static final double[] START = {-0.7, 0.6, -0.9};

  static final Problem DGO2 = Problems.named("DGO2*");
  static final Problem TOI8 = Problems.named("Toi8");
  static final Surrogate SURROGATE = Surrogate.at(TOI8, START);
  static final Result AS = Solver.of(TOI8).method(Method.adaptive()).traced().solve(START);
  static final Result TAS = Solver.of(TOI8).method(Method.tight()).traced().solve(START);
  static final StudyResult STUDY =
      Study.of(DGO2, TOI8).methods(Method.adaptive(), Method.tight()).starts(10).run();
  static final Replication REPLICATION = Replication.run(List.of(Problems.named("MGH33a")), 40, 1);
  static final Front FRONT =
      Front.of(
              Problem.builder()
                  .variable("x", 0, 2)
                  .minimize("cost", "x^2")
                  .maximize("yield", "x")
                  .build())
          .size(8)
          .budget(500)
          .build();

  /** The best design for a gain g has x = y = g / 2, until x reaches its cap at g = 2. */
  static final Front CAPPED =
      Front.of(
              Problem.builder()
                  .variable("x", 0, 3)
                  .variable("y", 0, 3)
                  .minimize("cost", "x^2 + y^2")
                  .maximize("gain", "x + y")
                  .subjectTo("cap", "x <= 1")
                  .subjectTo("roomy", "x * y <= 50")
                  .build())
          .size(12)
          .build();

  /** The same with a bound in place of the cap. */
  static final Front BOUNDED =
      Front.of(
              Problem.builder()
                  .variable("x", -1, 1)
                  .variable("y", -1, 3)
                  .minimize("cost", "x^2 + y^2")
                  .maximize("gain", "x + y")
                  .build())
          .size(12)
          .build();

  static final ResponseSurfaces FIT = fit();

  private Examples() {}

  private static ResponseSurfaces fit() {
    Rows runs = Rows.of("runs", "a", "y");
    DoubleStream.of(-1, -0.5, 0, 0.5, 1).forEach(a -> runs.add(a, 1 + 2 * a + 3 * a * a));
    return Measurements.of(runs.table()).factors("a").minimize("y").fit();
  }
}
