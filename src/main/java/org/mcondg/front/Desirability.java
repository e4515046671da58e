package org.mcondg.front;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;

/**
 * Chooses a design by the desirability of Derringer and Suich (1980). Each response is scored from
 * 0, unacceptable, to 1, as good as is needed, and the overall desirability is the geometric mean
 * of the scores. Each call returns a new value.
 *
 * <pre>{@code
 * Design chosen = Desirability.of(fit)
 *     .maximize("yield", 80, 95).minimize("impurity", 100, 300).target("pH", 6, 7, 9)
 *     .best();
 * }</pre>
 */
public final class Desirability {
  private final Function<String, ToDoubleFunction<Design>> responseNamed;
  private final Function<Desirability, List<Design>> candidates;
  private final Map<String, Score> scores;

  private record Score(ToDoubleFunction<Design> response, List<DesirabilityRamp> sides) {
    double at(Design design) {
      double value = response.applyAsDouble(design);
      return sides.stream().mapToDouble(side -> side.at(value)).min().orElseThrow();
    }
  }

  private Desirability(
      Function<String, ToDoubleFunction<Design>> responseNamed,
      Function<Desirability, List<Design>> candidates,
      Map<String, Score> scores) {
    this.responseNamed = responseNamed;
    this.candidates = candidates;
    this.scores = scores;
  }

  /** Scores fitted responses, and chooses among all settings that the fit's problem allows. */
  public static Desirability of(ResponseSurfaces fit) {
    return new Desirability(
        name -> {
          ResponseSurface surface = fit.surface(name);
          return design -> surface.predict(design.x()).value();
        },
        desirability -> List.of(desirability.optimum(fit)),
        Map.of());
  }

  /** Scores objectives and variables, and chooses among the designs of a front. */
  public static Desirability of(Front front) {
    return new Desirability(
        name -> {
          front.atLeast(name, 0); // Refuses an unknown name.
          return design -> design.value(name);
        },
        unused -> front.designs(),
        Map.of());
  }

  /** Scores a response 0 up to {@code low} and 1 from {@code high} on, with a line between. */
  public Desirability maximize(String name, double low, double high) {
    return maximize(name, low, high, 1);
  }

  /** The same score raised to a power. One above 1 asks more strongly for values near the best. */
  public Desirability maximize(String name, double low, double high, double exponent) {
    requireRising(name, low, high);
    return with(name, new DesirabilityRamp(low, high, exponent));
  }

  /** Scores a response 1 up to {@code low} and 0 from {@code high} on, with a line between. */
  public Desirability minimize(String name, double low, double high) {
    return minimize(name, low, high, 1);
  }

  /** The same score raised to a power. One above 1 asks more strongly for values near the best. */
  public Desirability minimize(String name, double low, double high, double exponent) {
    requireRising(name, low, high);
    return with(name, new DesirabilityRamp(high, low, exponent));
  }

  /** Scores a response 1 at a target, falling along lines to 0 at {@code low} and {@code high}. */
  public Desirability target(String name, double low, double target, double high) {
    return target(name, low, target, high, 1, 1);
  }

  /** The same score raised to one power below the target, and to another above it. */
  public Desirability target(
      String name, double low, double target, double high, double below, double above) {
    requireRising(name, low, target, high);
    return with(
        name, new DesirabilityRamp(low, target, below), new DesirabilityRamp(high, target, above));
  }

  private static void requireRising(String name, double... values) {
    for (int k = 1; k < values.length; k++) {
      if (!(values[k - 1] < values[k] && Double.isFinite(values[k] - values[k - 1]))) {
        throw new IllegalArgumentException(
            "The desirability of '%s' is stated at %s. Give different finite values, in rising order."
                .formatted(name, Arrays.toString(values)));
      }
    }
  }

  private Desirability with(String name, DesirabilityRamp... sides) {
    for (DesirabilityRamp side : sides) {
      if (!(side.exponent() > 0 && Double.isFinite(side.exponent()))) {
        throw new IllegalArgumentException(
            "The exponent for '%s' is %s. Give a positive, finite one."
                .formatted(name, side.exponent()));
      }
    }
    Map<String, Score> more = new LinkedHashMap<>(scores);
    if (more.put(name, new Score(responseNamed.apply(name), List.of(sides))) != null) {
      throw new IllegalArgumentException(
          "'" + name + "' has a desirability already. For two sides, use target(...).");
    }
    return new Desirability(responseNamed, candidates, more);
  }

  /** The overall desirability of a design, from 0 to 1. */
  public double value(Design design) {
    requireScores();
    return Math.exp(
        scores.values().stream().mapToDouble(s -> Math.log(s.at(design))).sum() / scores.size());
  }

  /**
   * The most desirable design. For a fit, it is found by a seeded search from many starts, has the
   * objectives of the fit's problem, and has no {@link Design#sensitivity}.
   *
   * @throws NoSuchElementException if no design is found at which every score is above 0
   */
  public Design best() {
    requireScores();
    Design best =
        candidates.apply(this).stream()
            .max(
                Comparator.comparingDouble(this::value).thenComparing(d -> -unacceptable(d).size()))
            .orElseThrow(
                () -> new NoSuchElementException("The front has no design. Loosen its limits."));
    if (value(best) == 0) {
      throw new NoSuchElementException(
          "No design was found at which every desirability is above 0. The nearest fails for %s. Widen what is acceptable there. It has %s."
              .formatted(unacceptable(best), best));
    }
    return best;
  }

  private List<String> unacceptable(Design design) {
    return scores.entrySet().stream()
        .filter(score -> score.getValue().at(design) == 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void requireScores() {
    if (scores.isEmpty()) {
      throw new IllegalArgumentException(
          "No response has a desirability. Call maximize, minimize or target first.");
    }
  }

  /**
   * Minimises the sum of the scores' negative logarithms. Each is the largest of 0 and its sides'
   * penalties, a convex kink that the search solves exactly.
   */
  private Design optimum(ResponseSurfaces fit) {
    String penalties =
        scores.entrySet().stream()
            .map(
                score ->
                    score.getValue().sides().stream()
                        .map(side -> side.penalty(score.getKey()))
                        .collect(Collectors.joining(", ", "max(0, ", ")")))
            .collect(Collectors.joining(" + "));
    Problem search = fit.builder().minimize("log of 1 / desirability", penalties).build();
    double[] x = Front.of(search).size(1).build().x()[0];
    Problem problem = fit.problem();
    return new Design(
        FrontColumns.of(problem),
        DoubleStream.concat(DoubleStream.of(x), DoubleStream.of(problem.values(x))).toArray(),
        unused -> Optional.empty(),
        problem.warning(x).orElse(null));
  }
}
