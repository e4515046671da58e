package org.mcondg.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.MathArrays;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Simplex;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD.FunctionType;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.DominanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DefaultDominanceComparator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's algorithms on our problems, with the usual operators, and its problems as ours. */
final class FrontPeers {
  private static final double CROSSOVER_RATE = 0.9;
  private static final double DISTRIBUTION_INDEX = 20;

  private FrontPeers() {}

  static double[][] nsgaII(Problem problem, int size, int budget, long seed) {
    return run(
        new NSGAIIBuilder<>(new Exported(problem), crossover(), mutation(problem), size)
            .setDominanceComparator(
                problem.constraints().isEmpty()
                    ? new DefaultDominanceComparator<>()
                    : constrainedDominance())
            .setMaxEvaluations(budget)
            .build(),
        seed);
  }

  /** MOEA/D with differential evolution and the Chebyshev scalarization (Li and Zhang 2009). */
  static double[][] moead(Problem problem, int size, int budget, long seed) {
    return run(
        new MOEADBuilder(new Exported(problem), MOEADBuilder.Variant.MOEAD)
            .setCrossover(new DifferentialEvolutionCrossover(1, 0.5, DE_VARIANT.RAND_1_BIN))
            .setMutation(mutation(problem))
            .setFunctionType(FunctionType.TCHE)
            .setNeighborSize(20)
            .setNeighborhoodSelectionProbability(0.9)
            .setMaximumNumberOfReplacedSolutions(2)
            .setPopulationSize(size)
            .setResultPopulationSize(size)
            .setMaxEvaluations(budget)
            .setDataDirectory(writeWeights(problem.m(), size).toString())
            .build(),
        seed);
  }

  /**
   * jMetal reads weights from a file. Each is the farthest from the earlier, of many random ones.
   */
  private static Path writeWeights(int m, int size) {
    SplittableRandom random = new SplittableRandom(0);
    List<double[]> pool =
        Stream.generate(() -> Simplex.of(m).sample(random)).limit(20L * size).toList();
    List<double[]> weights =
        new ArrayList<>(List.of(MatrixUtils.createRealIdentityMatrix(m).getData()));
    double[] clearance = new double[pool.size()];
    Arrays.fill(clearance, Double.POSITIVE_INFINITY);
    for (int k = 0; k < size; k++) {
      if (k == weights.size()) {
        weights.add(pool.get(new ArrayRealVector(clearance, false).getMaxIndex()));
      }
      double[] weight = weights.get(k);
      Arrays.setAll(
          clearance, c -> Math.min(clearance[c], MathArrays.distance(pool.get(c), weight)));
    }
    try {
      Path folder = Files.createDirectories(Path.of("target/bench/weights"));
      Files.write(
          folder.resolve("W" + m + "D_" + size + ".dat"),
          weights.stream().map(w -> Arrays.toString(w).replaceAll("[\\[\\],]", "")).toList());
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[][] smpso(Problem problem, int size, int budget, long seed) {
    return run(
        new SMPSOBuilder(new Exported(problem), new CrowdingDistanceArchive<>(size))
            .setMutation(mutation(problem))
            .setSwarmSize(size)
            .setMaxIterations(budget / size)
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

  /** The rule of jMetal's DominanceWithConstraintsComparator, on a violation summed only once. */
  private static DominanceComparator<DoubleSolution> constrainedDominance() {
    return Comparator.<DoubleSolution>comparingDouble(solution -> -solution.constraints()[0])
            .thenComparing(new DefaultDominanceComparator<>())
        ::compare;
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
    return algorithm.result().stream()
        .filter(ConstraintHandling::isFeasible)
        .map(DoubleSolution::objectives)
        .toArray(double[][]::new);
  }

  @SuppressWarnings("serial")
  private static final class Exported extends AbstractDoubleProblem {
    private final Model model;
    private final Model constraints;

    /** Each constraint's median size. Violations are summed, so they must be comparable. */
    private final double[] sizes;

    Exported(Problem problem) {
      Box box = problem.region().bounds();
      constraints = problem.constraintModel();
      sizes = medianSizes(box, problem.constraints().size());
      numberOfConstraints(Math.min(1, sizes.length));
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
      if (sizes.length > 0) {
        double[] excess = new double[sizes.length];
        constraints.values(x, excess);
        double violation = 0;
        for (int c = 0; c < excess.length; c++) {
          violation += Math.max(0, excess[c] / sizes[c]);
        }
        boolean defined = Double.isFinite(violation + Arrays.stream(solution.objectives()).sum());
        solution.constraints()[0] = defined ? -violation : -Double.MAX_VALUE;
      }
      return solution;
    }

    private double[] medianSizes(Box box, int count) {
      SplittableRandom random = new SplittableRandom(0);
      double[][] samples = new double[count == 0 ? 0 : 101][count];
      for (double[] sample : samples) {
        constraints.values(box.sample(random), sample);
      }
      return IntStream.range(0, count)
          .mapToDouble(c -> median(Stream.of(samples).mapToDouble(s -> Math.abs(s[c]))))
          .toArray();
    }

    private static double median(DoubleStream values) {
      double[] sorted = values.filter(Double::isFinite).sorted().toArray();
      return sorted[sorted.length / 2];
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
