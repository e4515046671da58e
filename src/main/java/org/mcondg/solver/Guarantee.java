package org.mcondg.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.form.Structure;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Problem;
import org.mcondg.step.Surrogate;

/** The paper's descent inequality and rate bound, beside what a traced run of AS or TAS did. */
public final class Guarantee {
  private final Problem problem;
  private final Lipschitz lipschitz;
  private final List<Iterate> trace;
  private final double diameter;

  private Guarantee(Result result) {
    problem = result.problem();
    Structure.requireOnlyRegion(problem, "The paper's convergence bound");
    lipschitz = problem.requireLipschitz();
    trace = result.trace();
    diameter = lipschitz.diameter(problem.region());
  }

  /** The bounds for a traced run on a problem with constants and no nonlinear constraint. */
  public static Guarantee of(Result result) {
    return new Guarantee(result);
  }

  /** L_max. */
  public double maxConstant() {
    return lipschitz.max();
  }

  /**
   * The L̂ that the run attained: the least L with g(t) ≤ −½ min{|θ|, θ²/(L‖d‖²)} at every step t
   * that it took. For AS and TAS it is at most L_max; it is infinite if some step had g(t) ≥ 0.
   */
  public double attainedConstant() {
    double attained = 0;
    for (int k = 0; k < steps(); k++) {
      double[] x = trace.get(k).x();
      double t = trace.get(k + 1).step();
      Surrogate surrogate = Surrogate.at(problem, x);
      double theta = surrogate.theta();
      double g = surrogate.g(t);
      // The distance moved loses digits on a short step, so it serves only if all are linear.
      double squaredLength =
          maxConstant() > 0
              ? Arrays.stream(surrogate.curvatures()).max().orElseThrow() / maxConstant()
              : lipschitz.squaredDistance(x, trace.get(k + 1).x()) / (t * t);
      if (g > theta / 2) {
        attained = Math.max(attained, theta * theta / (Math.max(0, -2 * g) * squaredLength));
      }
    }
    return attained;
  }

  /** At each step, the decrease ½ min{|θ|, θ²/(L D²)} that every objective is promised. */
  public double[] promisedDecrease(double constant) {
    return trace.stream()
        .limit(steps())
        .mapToDouble(Iterate::theta)
        .map(theta -> Math.min(-theta, theta * theta / (constant * diameter * diameter)) / 2)
        .toArray();
  }

  /** At each step, the least decrease of any objective. */
  public double[] observedDecrease() {
    return IntStream.range(0, steps())
        .mapToDouble(k -> leastGain(trace.get(k).objectives(), trace.get(k + 1).objectives()))
        .toArray();
  }

  /**
   * For N = 1, 2, … up to the length of the trace, the bound max{2Δ/N, D √(2LΔ/N)} on the least |θ|
   * among the first N points, where Δ = minᵢ (fᵢ(x⁰) − inf fᵢ).
   *
   * @param best each objective's best value over the set, or a bound on it, in the user's own sign
   */
  public double[] rateBound(double constant, double... best) {
    if (best.length != problem.m() || !(leastGain(trace.get(0).objectives(), best) >= 0)) {
      throw new IllegalArgumentException(
          "Give a best value for each of the "
              + problem.m()
              + " objectives, none worse than at the start.");
    }
    double gap = leastGain(trace.get(0).objectives(), best);
    return IntStream.rangeClosed(1, trace.size())
        .mapToDouble(n -> Math.max(2 * gap / n, diameter * Math.sqrt(2 * constant * gap / n)))
        .toArray();
  }

  /** For N = 1, 2, … up to the length of the trace, the least |θ| among the first N points. */
  public double[] leastTheta() {
    double[] least = trace.stream().mapToDouble(point -> Math.abs(point.theta())).toArray();
    Arrays.parallelPrefix(least, Math::min);
    return least;
  }

  private int steps() {
    return trace.size() - 1;
  }

  private double leastGain(double[] from, double[] to) {
    double[] before = problem.minimized(from);
    double[] after = problem.minimized(to);
    return IntStream.range(0, before.length)
        .mapToDouble(i -> before[i] - after[i])
        .min()
        .orElseThrow();
  }
}
