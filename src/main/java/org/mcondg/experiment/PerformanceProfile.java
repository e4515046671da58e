package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;

/**
 * Dolan and Moré's performance profile: for each method, the share ρ(τ) of instances that it solved
 * at no more than τ times the least cost of any method. An instance is a problem with one start.
 *
 * <p>A failed run has no ratio, and an instance that no method solved still counts. Tied methods
 * all have ratio 1. A cost of 0 counts as half a unit, so that every ratio is finite.
 */
public final class PerformanceProfile {
  private final Cost cost;
  private final List<String> methods;
  private final int instances;
  private final double[][] ratios;

  /** Takes a list of runs for each method. Entry k of every list is the same instance. */
  PerformanceProfile(Cost cost, List<String> methods, List<List<Trial>> runs) {
    this.cost = cost;
    this.methods = methods;
    instances = runs.get(0).size();
    ResultAllocator.requireHeap(
        8.0 * instances * (methods.size() + 2), "The cost ratios", instances);
    double[] best = new double[instances];
    Arrays.setAll(
        best,
        k -> runs.stream().mapToDouble(own -> costOrInfinity(own.get(k))).min().orElseThrow());
    ratios = new double[methods.size()][];
    Arrays.setAll(ratios, s -> sortedRatios(runs.get(s), best));
  }

  private double costOrInfinity(Trial trial) {
    return trial.converged() ? cost.positive(cost.of(trial)) : Double.POSITIVE_INFINITY;
  }

  private double[] sortedRatios(List<Trial> own, double[] best) {
    double[] all = new double[instances];
    Arrays.setAll(all, k -> costOrInfinity(own.get(k)) / best[k]);
    return Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
  }

  /** What was compared. */
  public Cost cost() {
    return cost;
  }

  /** The names of the methods. */
  public List<String> methods() {
    return methods;
  }

  /** The number of instances. */
  public int instances() {
    return instances;
  }

  /** The ratios of the method's converged runs, ascending. ρ rises by 1/instances at each. */
  public double[] ratios(String method) {
    return ratios[Names.indexOf("method", method, methods)].clone();
  }

  /** ρ(τ). At 1 it is the share on which the method was best, and at infinity the share solved. */
  public double share(String method, double tau) {
    if (Double.isNaN(tau)) {
      throw new IllegalArgumentException("τ is NaN. Give a ratio of 1 or more.");
    }
    double[] sorted = ratios[Names.indexOf("method", method, methods)];
    int within = 0;
    int beyond = sorted.length;
    while (within < beyond) {
      int middle = (within + beyond) >>> 1;
      if (sorted[middle] <= tau) {
        within = middle + 1;
      } else {
        beyond = middle;
      }
    }
    return (double) within / instances;
  }

  @Override
  public String toString() {
    return "Profile of " + methods + " by " + cost.label() + " on " + instances + " instances";
  }
}
