package org.mcondg.internal.drive.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.mcondg.internal.form.Limit;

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

  /** The same settings, with these points to evaluate before the starts. */
  public SearchSettings after(List<double[]> known) {
    List<double[]> all = Stream.concat(known.stream(), starts.stream()).toList();
    return new SearchSettings(size, budget, seed, accuracy, timeLimit, all, limits);
  }

  /** The same settings, with so much of the budget, if there is one, spent already. */
  public SearchSettings less(long spent) {
    OptionalLong rest = budget.stream().map(whole -> whole - spent).findAny();
    return new SearchSettings(size, rest, seed, accuracy, timeLimit, starts, limits);
  }

  /** A front of this size, with nothing else asked. */
  public static SearchSettings of(int size, OptionalLong budget, long seed) {
    return new SearchSettings(
        size, budget, seed, OptionalDouble.empty(), Optional.empty(), List.of(), List.of());
  }
}
