package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.mcondg.internal.Heap;
import org.mcondg.problem.Problem;

/** The settings for building a {@link Front}. It is immutable: each setting returns a new one. */
public final class FrontBuilder {
  /** Each evaluation is compared with every point, so time grows with size times budget. */
  private static final int MAX_SIZE = 10_000;

  private final Problem problem;
  private final int size;
  private final long budget;
  private final long seed;

  FrontBuilder(Problem problem, int size, long budget, long seed) {
    this.problem = Objects.requireNonNull(problem, "problem");
    this.size = size;
    this.budget = budget;
    this.seed = seed;
  }

  /** Asks for this many points, from 1 to 10,000. */
  public FrontBuilder size(int size) {
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "The size is " + size + ". Ask for 1 to " + MAX_SIZE + " points.");
    }
    return new FrontBuilder(problem, size, budget, seed);
  }

  /** Never spends more than this, where F costs 1 and a Jacobian n. */
  public FrontBuilder budget(long budget) {
    if (budget < 1) {
      throw new IllegalArgumentException(
          "The budget is " + budget + ". Allow at least one evaluation.");
    }
    return new FrontBuilder(problem, size, budget, seed);
  }

  /** Makes every random choice from this seed, so that the same settings give the same bits. */
  public FrontBuilder seed(long seed) {
    return new FrontBuilder(problem, size, budget, seed);
  }

  /**
   * Builds the front, on the calling thread. Points where an objective is not finite are passed
   * over.
   *
   * @throws IllegalArgumentException if no point tried has finite objectives, or the front cannot
   *     fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public Front build() {
    checkMemory();
    Search search = new Search(problem, size, budget, seed);
    Columns columns = new Columns(problem.name(), problem.variables(), problem.objectives());
    List<Design> designs =
        search.run().stream()
            .sorted((a, b) -> Arrays.compare(a.values, b.values))
            .map(point -> new Design(columns, row(point)))
            .toList();
    return new Front(
        columns, new Origin(size, budget, seed, search.spent(), designs.size()), designs);
  }

  private double[] row(Point point) {
    double[] row = Arrays.copyOf(point.x, problem.n() + problem.m());
    System.arraycopy(problem.minimized(point.values), 0, row, problem.n(), problem.m());
    return row;
  }

  private void checkMemory() {
    // Each point is held by the search, by its reserve and by the result.
    Heap.require(
        3.0 * Math.min(size, budget) * (problem.n() + problem.m()), size + " points of " + problem);
  }
}
