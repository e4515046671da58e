package org.mcondg.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What the user asked of a front.
 *
 * @param starts points to evaluate first
 * @param limits further constraints, on the objectives
 */
public record SearchSettings(
    int size,
    OptionalLong budget,
    long seed,
    OptionalDouble accuracy,
    Optional<Duration> timeLimit,
    List<double[]> starts,
    List<Limit> limits) {

  /** The constraint sign × fᵢ ≤ bound on the minimised objective i. */
  public record Limit(String name, int objective, double sign, double bound) {}

  /** A front of this size, with nothing else asked. */
  public static SearchSettings of(int size, OptionalLong budget, long seed) {
    return new SearchSettings(
        size, budget, seed, OptionalDouble.empty(), Optional.empty(), List.of(), List.of());
  }
}
