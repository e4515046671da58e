package org.mcondg.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.archive.SmsEmoaContributions;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smsemoa.SMSEMOABuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's algorithms on our problems, with the usual operators, and its problems as ours. */
final class FrontPeers {
  private static final double CROSSOVER_RATE = 0.9;
  private static final double DISTRIBUTION_INDEX = 20;

  private FrontPeers() {}

  static double[][] nsgaII(Problem problem, int size, int budget, long seed) {
    return run(
        new NSGAIIBuilder<>(new Exported(problem), crossover(), mutation(problem), size)
            .setMaxEvaluations(budget)
            .build(),
        seed);
  }

  static double[][] smsEmoa(Problem problem, int size, int budget, long seed) {
    return run(
        new SMSEMOABuilder<>(new Exported(problem), crossover(), mutation(problem))
            .setHypervolumeImplementation(new SmsEmoaContributions())
            .setPopulationSize(size)
            .setMaxEvaluations(budget)
            .build(),
        seed);
  }

  /** One of jMetal's problems, which have no gradients, with finite differences in the bounds. */
  static Problem imported(String name, DoubleProblem problem) {
    Box box =
        Box.of(
            problem.variableBounds().stream().mapToDouble(b -> b.getLowerBound()).toArray(),
            problem.variableBounds().stream().mapToDouble(b -> b.getUpperBound()).toArray());
    return Problem.of(name, problem.numberOfObjectives(), box, new Imported(problem, box));
  }

  private static SBXCrossover crossover() {
    return new SBXCrossover(CROSSOVER_RATE, DISTRIBUTION_INDEX);
  }

  private static PolynomialMutation mutation(Problem problem) {
    return new PolynomialMutation(1.0 / problem.n(), DISTRIBUTION_INDEX);
  }

  private static double[][] run(Algorithm<List<DoubleSolution>> algorithm, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    algorithm.run();
    return algorithm.result().stream().map(DoubleSolution::objectives).toArray(double[][]::new);
  }

  @SuppressWarnings("serial")
  private static final class Exported extends AbstractDoubleProblem {
    private final Model model;

    Exported(Problem problem) {
      Box box = (Box) problem.region();
      model = problem.minimizedModel();
      numberOfObjectives(problem.m());
      variableBounds(
          IntStream.range(0, problem.n()).mapToObj(box::lower).toList(),
          IntStream.range(0, problem.n()).mapToObj(box::upper).toList());
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double[] x = new double[numberOfVariables()];
      for (int j = 0; j < x.length; j++) {
        x[j] = solution.variables().get(j);
      }
      model.values(x, solution.objectives());
      return solution;
    }
  }

  /** For one thread only, as it reuses one solution. */
  private static final class Imported implements Model {
    private static final double STEP = 1e-8;

    private final DoubleProblem problem;
    private final Box box;
    private final DoubleSolution solution;

    Imported(DoubleProblem problem, Box box) {
      this.problem = problem;
      this.box = box;
      solution = problem.createSolution();
    }

    @Override
    public void values(double[] x, double[] values) {
      for (int j = 0; j < x.length; j++) {
        solution.variables().set(j, x[j]);
      }
      problem.evaluate(solution);
      System.arraycopy(solution.objectives(), 0, values, 0, values.length);
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      double[] here = new double[jacobian.length];
      double[] there = new double[jacobian.length];
      values(x, here);
      double[] moved = x.clone();
      for (int j = 0; j < x.length; j++) {
        double step = STEP * box.width(j);
        moved[j] += x[j] + step <= box.upper(j) ? step : -step;
        values(moved, there);
        for (int i = 0; i < here.length; i++) {
          jacobian[i][j] = (there[i] - here[i]) / (moved[j] - x[j]);
        }
        moved[j] = x[j];
      }
    }
  }
}
