package org.mcondg.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole runs of TAS from ten starts, beside the least that one iteration must do. */
@State(Scope.Thread)
public class IterationBenchmark {
  @Param({"MGH33l", "PBLHTS", "Bowls"})
  public String name;

  private Solver solver;
  private Model model;
  private List<double[]> starts;
  private double[][] jacobian;
  private double[] slopes;

  @Setup
  public void prepare() {
    Problem problem = name.equals("Bowls") ? Bowls.of(3, 1000) : Problems.named(name);
    SplittableRandom random = new SplittableRandom(1);
    solver = Solver.of(problem).method(Method.tight());
    model = problem.minimizedModel();
    starts = Stream.generate(() -> problem.region().sample(random)).limit(10).toList();
    jacobian = new double[problem.m()][problem.n()];
    slopes = new double[problem.m()];
  }

  /** Returns how many subproblems the runs solved. */
  @Benchmark
  public long runs() {
    long subproblems = 0;
    for (double[] start : starts) {
      subproblems += solver.solve(start).jacobians();
    }
    return subproblems;
  }

  /** One Jacobian and one product with a direction. */
  @Benchmark
  public double[] floor() {
    model.jacobian(starts.get(0), jacobian);
    double[] d = starts.get(1);
    for (int i = 0; i < jacobian.length; i++) {
      double[] gradient = jacobian[i];
      double slope = 0;
      for (int j = 0; j < d.length; j++) {
        slope += gradient[j] * d[j];
      }
      slopes[i] = slope;
    }
    return slopes;
  }
}
