package org.mcondg.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Experiment;
import org.mcondg.experiment.Study;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Simulation;
import org.mcondg.solver.Method;

/** The code that the workers get in a jar. They do not get the test itself. */
final class Shipped {
  // A method reference is serialized with the name of the class that it was written in.
  static final Simulation BOWLS = Shipped::bowls;
  static final Cluster.PlanSupplier<Study> STUDY = Shipped::study;
  static final Cluster.PlanSupplier<Experiment> EXPERIMENT = Shipped::experiment;
  static final Cluster.PlanSupplier<Experiment> UNSUITABLE = Shipped::unsuitable;
  static final Cluster.PlanSupplier<Experiment> BROKEN =
      () -> Experiment.of(problem(x -> bowls(new double[] {1, 1}))).starts(2);

  private Shipped() {}

  /** An exception that holds something which cannot be serialized. */
  static final class Diverged extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Object state = new Object();
  }

  static double[] bowls(double[] x) {
    if (x[0] > 0.8) {
      throw new Diverged();
    }
    return new double[] {
      x[0] * x[0] + StrictMath.exp(x[1]) - x[1], (x[0] - 1) * (x[0] - 1) + (x[1] - 1) * (x[1] - 1)
    };
  }

  /** The first call to find a file "armed" writes its process's id there, and never returns. */
  static Simulation hangingOnce(String folder) {
    return x -> {
      if (Files.deleteIfExists(Path.of(folder, "armed"))) {
        hang(folder);
      }
      return bowls(x);
    };
  }

  private static void hang(String folder) throws IOException, InterruptedException {
    Files.createFile(Path.of(folder, "hung-" + ProcessHandle.current().pid()));
    try {
      Thread.sleep(600_000);
    } finally {
      Files.createFile(Path.of(folder, "released"));
    }
  }

  static Problem problem(Simulation simulation) {
    return Problem.builder()
        .variable("x", -1, 1)
        .variable("y", -1, 1)
        .simulation(simulation, "a", "b")
        .minimize("near", "a")
        .minimize("far", "b")
        .build();
  }

  static Study study() {
    return Study.of(Problems.named("Toi8"), problem(Shipped::bowls))
        .methods(Method.armijo(), Method.automatic())
        .starts(70)
        .seed(3);
  }

  static Experiment experiment() {
    return Experiment.of(Problems.named("MGH33a")).methods(Method.tight()).starts(5);
  }

  static Experiment unsuitable() {
    return Experiment.of(problem(Shipped::bowls)).methods(Method.tight()).starts(2);
  }
}
