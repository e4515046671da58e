package org.mcondg.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mcondg.internal.base.Vectors;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Problem;
import org.mcondg.region.Direction;

/**
 * The upper bounds on fᵢ(x + t d) − fᵢ(x) from which the paper's steps come:
 *
 * <pre>
 * gᵢ(t) = ½ Lᵢ‖d‖² t² + ⟨∇fᵢ, d⟩ t  ≤  g(t) = maxᵢ gᵢ(t)  ≤  h(t) = ½ L_max‖d‖² t² + θ t
 * </pre>
 *
 * Objectives count from 0.
 */
public final class Surrogate {
  private final double[] slopes;
  private final double[] curvatures;

  private Surrogate(double[] slopes, double[] curvatures) {
    this.slopes = slopes;
    this.curvatures = curvatures;
  }

  /** The surrogates with these slopes ⟨∇fᵢ, d⟩ and curvatures Lᵢ‖d‖². */
  public static Surrogate of(double[] slopes, double[] curvatures) {
    if (slopes.length == 0 || slopes.length != curvatures.length) {
      throw new IllegalArgumentException(
          "Give a slope and a curvature for each of at least one objective, not "
              + slopes.length
              + " and "
              + curvatures.length
              + ".");
    }
    for (int i = 0; i < slopes.length; i++) {
      if (!Double.isFinite(slopes[i]) || !Double.isFinite(curvatures[i]) || curvatures[i] < 0) {
        throw new IllegalArgumentException(
            "Objective "
                + (i + 1)
                + " has slope "
                + slopes[i]
                + " and curvature "
                + curvatures[i]
                + ". Both must be finite, and the curvature not negative.");
      }
    }
    return new Surrogate(slopes.clone(), curvatures.clone());
  }

  /** The surrogates along the conditional gradient direction at x. */
  public static Surrogate at(Problem problem, double... x) {
    problem.checkFeasible(x);
    Lipschitz lipschitz = problem.requireLipschitz();
    double[][] jacobian = new double[problem.m()][problem.n()];
    problem.minimizedModel().jacobian(x, jacobian);
    Direction direction = problem.region().direction(jacobian, x);
    double squaredLength = lipschitz.squaredDistance(x, direction.target());
    return of(
        direction.slopes(),
        Arrays.stream(lipschitz.values()).map(l -> l * squaredLength).toArray());
  }

  /** The number of objectives. */
  public int m() {
    return slopes.length;
  }

  /** Each ⟨∇fᵢ, d⟩. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** Each Lᵢ‖d‖². */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** The largest slope. */
  public double theta() {
    return Vectors.max(slopes);
  }

  /** gᵢ(t). */
  public double g(int i, double t) {
    return (curvatures[i] / 2 * t + slopes[i]) * t;
  }

  /** g(t), the largest gᵢ(t). */
  public double g(double t) {
    double g = g(0, t);
    for (int i = 1; i < m(); i++) {
      g = Math.max(g, g(i, t));
    }
    return g;
  }

  /** h(t). */
  public double h(double t) {
    return (Vectors.max(curvatures) / 2 * t + theta()) * t;
  }

  /** The step that objective i would take alone: the minimiser of gᵢ over [0, 1]. */
  public double ownStep(int i) {
    return adaptiveStep(slopes[i], curvatures[i]);
  }

  /** t_AS, the minimiser of h over [0, 1]. */
  public double adaptiveStep() {
    return adaptiveStep(theta(), Vectors.max(curvatures));
  }

  /** The minimiser of ½ curvature t² + slope t over [0, 1]. */
  static double adaptiveStep(double slope, double curvature) {
    return slope >= 0 ? 0 : -slope >= curvature ? 1 : -slope / curvature;
  }

  /** t_TAS, the minimiser of g over [0, 1]. It is the step of {@link #best}, found faster. */
  public double tightStep() {
    return new TightStep().minimize(slopes, curvatures);
  }

  /** The paper's candidate set within (0, 1], in order of t: up to 1 + m + m(m − 1)/2 points. */
  public List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(new Candidate(1, g(1), Candidate.Kind.END, List.of()));
    for (int i = 0; i < m(); i++) {
      offer(candidates, -slopes[i] / curvatures[i], Candidate.Kind.VERTEX, List.of(i));
    }
    for (int i = 0; i < m(); i++) {
      for (int j = i + 1; j < m(); j++) {
        double t = -2 * (slopes[i] - slopes[j]) / (curvatures[i] - curvatures[j]);
        offer(candidates, t, Candidate.Kind.CROSSING, List.of(i, j));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::t));
    return List.copyOf(candidates);
  }

  /** The candidate with the least g, which is how the paper finds t_TAS. It needs θ &lt; 0. */
  public Candidate best() {
    if (theta() >= 0) {
      throw new IllegalStateException(
          "θ is " + theta() + ", so no step lowers g. Take a point that is not Pareto stationary.");
    }
    return Collections.min(candidates(), Comparator.comparingDouble(Candidate::value));
  }

  /** A zero denominator gives an infinite or NaN t, which fails the test as it should. */
  private void offer(List<Candidate> to, double t, Candidate.Kind kind, List<Integer> objectives) {
    if (0 < t && t < 1) {
      to.add(new Candidate(t, g(t), kind, objectives));
    }
  }

  @Override
  public String toString() {
    return "θ = " + theta() + ", t_AS = " + adaptiveStep() + ", t_TAS = " + tightStep();
  }
}
