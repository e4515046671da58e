package org.mcondg.problem;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Progress;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * A search for the largest ‖∇f(a) − ∇f(b)‖ / ‖a − b‖ of one objective.
 *
 * <p>Random pairs miss the sharpest direction in many variables, so power iteration finds it at
 * each point. Random points miss the corners, where curvature often peaks, so extreme points are
 * tried too, and a local search then starts from the best point.
 */
final class LipschitzEstimator {
  /** A search can only underestimate the constant, so its result is multiplied by this. */
  private static final double SAFETY = 1.5;

  /** The rounds of global sampling, and then of local search around the best point. */
  private static final int ROUNDS = 24;

  private static final int POWER_STEPS = 5;

  /** The distance between a and b as a fraction of the bounds: local, yet well above rounding. */
  private static final double REACH = 1e-5;

  private final Model model;
  private final Region region;
  private final Box bounds;
  private final int row;
  private final double[][] jacobian;
  private final SplittableRandom random;
  private double largest = -1;
  private double[] bestPoint;
  private double[] bestDirection;

  private LipschitzEstimator(
      Problem problem, int row, double[][] jacobian, SplittableRandom random) {
    model = problem.minimizedModel();
    region = problem.region();
    bounds = region.bounds();
    this.row = row;
    this.jacobian = jacobian;
    this.random = random;
    bestPoint = region.sample(random);
    bestDirection = randomDirection();
  }

  static Lipschitz estimate(Problem problem, long seed) {
    for (int j = 0; j < problem.n(); j++) {
      if (Double.isInfinite(problem.region().bounds().width(j))) {
        throw new IllegalArgumentException(
            "Variable '"
                + problem.variables().get(j).name()
                + "' is unbounded, so no search can estimate a Lipschitz constant. Give it finite"
                + " bounds, or use Method.automatic(), which needs no constants.");
      }
    }
    double[] constants = new double[problem.m()];
    double[][] jacobian = new double[problem.m()][problem.n()];
    SplittableRandom random = new SplittableRandom(seed);
    try (Progress.Meter meter = Progress.start("Estimating Lipschitz constants")) {
      for (int i = 0; i < constants.length; i++) {
        constants[i] =
            SAFETY * new LipschitzEstimator(problem, i, jacobian, random.split()).search();
        if (constants[i] < 0) {
          throw new IllegalArgumentException(
              "The gradient of '"
                  + problem.objectives().get(i).name()
                  + "' is not finite at any point tried, so its constant cannot be estimated."
                  + " Narrow the feasible set to where it is defined.");
        }
        meter.update(i + 1L, constants.length);
      }
    }
    return Lipschitz.estimated(constants);
  }

  /** The largest ratio found, or −1 if none was finite. */
  private double search() {
    for (int round = 0; round < ROUNDS; round++) {
      double[] x = region.sample(random);
      probe(x);
      // In turn: where the objective's tangent is lowest, where it is highest, and anywhere.
      probe(
          extreme(
              round % 3 == 2
                  ? randomDirection()
                  : MathArrays.scale(round % 3 == 0 ? 1 : -1, gradient(x)),
              x));
    }
    for (int round = 0; round < ROUNDS; round++) {
      double[] from = bestPoint;
      double[] to = round % 2 == 0 ? region.sample(random) : extreme(randomDirection(), from);
      double share = Math.pow(random.nextDouble(), 2);
      double[] x = new double[from.length];
      Arrays.setAll(x, j -> from[j] + share * (to[j] - from[j]));
      probe(x);
    }
    iterate(bestPoint, bestDirection, 4 * POWER_STEPS);
    return largest;
  }

  /** A point of the set that minimises a linear function with this slope, or else x. */
  private double[] extreme(double[] slope, double[] x) {
    boolean usable = Arrays.stream(slope).allMatch(Double::isFinite) && region.contains(x);
    return usable ? region.direction(new double[][] {slope}, x).target() : x;
  }

  private void probe(double[] x) {
    iterate(x, MathArrays.ebeAdd(bestDirection, randomDirection()), POWER_STEPS);
  }

  /** Power iteration on the Hessian near x, with gradient differences for its products. */
  private void iterate(double[] x, double[] start, int steps) {
    double[] a = new double[x.length];
    Arrays.setAll(a, j -> inside(j, x[j], REACH * bounds.width(j)));
    double[] atA = gradient(a);
    double[] direction = start;
    boolean straight = random.nextBoolean();
    for (int step = 0; step < steps; step++) {
      double[] b = beside(a, direction, straight);
      double[] change = free(MathArrays.ebeSubtract(gradient(b), atA));
      double size = MathArrays.safeNorm(change);
      double ratio = size == 0 ? 0 : size / MathArrays.safeNorm(MathArrays.ebeSubtract(b, a));
      if (Double.isFinite(ratio) && ratio > largest) {
        largest = ratio;
        bestPoint = x;
        bestDirection = direction;
      }
      if (!(ratio > 0 && Double.isFinite(ratio))) {
        return;
      }
      direction = MathArrays.scale(1 / size, change);
    }
  }

  /**
   * A point near a, along a direction. If straight, the narrowest variable limits the step, which
   * may then be too short to move a wide one. Otherwise the largest entry of the direction sets the
   * step, and the other variables are clipped.
   */
  private double[] beside(double[] a, double[] direction, boolean straight) {
    double lead = straight ? 0 : Arrays.stream(direction).map(Math::abs).max().orElse(0);
    double length = Double.MAX_VALUE;
    for (int j = 0; j < a.length; j++) {
      if (direction[j] != 0 && Math.abs(direction[j]) >= lead) {
        length = Math.min(length, REACH * bounds.width(j) / Math.abs(direction[j]));
      }
    }
    double[] b = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      // Half the margin keeps b off the bounds, where a gradient may be infinite.
      double move = Math.min(length * Math.abs(direction[j]), REACH * bounds.width(j)) / 2;
      b[j] = inside(j, a[j] + Math.copySign(move, direction[j]), 0);
    }
    return b;
  }

  private double inside(int j, double value, double margin) {
    return Math.max(bounds.lower(j) + margin, Math.min(bounds.upper(j) - margin, value));
  }

  private double[] gradient(double[] x) {
    Interrupts.check();
    model.jacobian(x, jacobian);
    return jacobian[row].clone();
  }

  private double[] randomDirection() {
    double[] direction = new double[bounds.dimension()];
    Arrays.setAll(direction, j -> random.nextGaussian() / Math.sqrt(direction.length));
    return free(direction);
  }

  /** Clears the entries of fixed variables, in which no step is ever taken. */
  private double[] free(double[] vector) {
    Arrays.setAll(vector, j -> bounds.width(j) > 0 ? vector[j] : 0);
    return vector;
  }
}
