package org.mcondg.bench;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.mcondg.RandomConvexProblem;
import org.mcondg.RandomConvexProblem.Outcome;
import org.mcondg.RandomConvexProblem.Trial;

/** Counts right and wrong verdicts on random convex problems in random units. */
public final class RandomUnits {
  private RandomUnits() {}

  /**
   * The arguments are solver, front or both; the first seed; the count; and a multiple of the size.
   */
  public static void main(String[] args) {
    String which = args.length > 0 ? args[0] : "both";
    long first = args.length > 1 ? Long.parseLong(args[1]) : 1_000_000;
    int count = args.length > 2 ? Integer.parseInt(args[2]) : 2000;
    int times = args.length > 3 ? Integer.parseInt(args[3]) : 1;
    if (!which.equals("front")) {
      tally("Solver", seed -> RandomConvexProblem.solve(seed, times), first, count);
    }
    if (!which.equals("solver")) {
      tally("Front", seed -> RandomConvexProblem.trace(seed, times), first, count);
    }
  }

  private static void tally(String name, LongFunction<Trial> run, long first, int count) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    long evaluations = 0;
    for (long seed = first; seed < first + count; seed++) {
      Trial trial = run.apply(seed);
      counts.merge(trial.outcome(), 1, Integer::sum);
      evaluations += trial.evaluations();
      if (trial.outcome() != Outcome.RIGHT) {
        System.out.println(
            seed + " " + trial.outcome() + ": " + trial.account().replace('\n', ' '));
      }
    }
    System.out.println(name + ": " + counts + ", " + evaluations / count + " evaluations each");
  }
}
