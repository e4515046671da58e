package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.mcondg.metric.Dominance;
import org.mcondg.problem.Problem;

/** Problems with known fronts, and what every front must satisfy. */
final class Examples {
  private Examples() {}

  /** Its Pareto set is y = 0 for x from 0 to 1, where √near + √far = 1. */
  static Problem parabolas() {
    return plane("x^2 + y^2", "(x - 1)^2 + y^2");
  }

  static Problem plane(String near, String far) {
    return Problem.builder()
        .variable("x", -2, 2)
        .variable("y", -1, 1)
        .minimize("near", near)
        .minimize("far", far)
        .build();
  }

  /** Builds a front, and checks that it is feasible, truthful, nondominated and within budget. */
  static Front checked(Problem problem, int size, long budget) {
    Front front = Front.of(problem).size(size).budget(budget).build();
    assertThat(front.size()).isBetween(1, size);
    assertThat(front.evaluations()).isBetween(1L, budget);
    assertThat(Dominance.front(front.minimized()).length).isEqualTo(front.size());
    for (Design design : front.designs()) {
      assertThat(problem.region().contains(design.x())).isTrue();
      assertThat(design.objectives()).isEqualTo(problem.values(design.x()));
    }
    return front;
  }

  /** The sum of a term over # from 1 to n. */
  static String sum(int n, String term) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(j -> term.replace("#", Integer.toString(j)))
        .collect(Collectors.joining(" + "));
  }

  static double[] ranges(double[][] points) {
    return IntStream.range(0, points[0].length)
        .mapToObj(i -> Arrays.stream(column(points, i)).summaryStatistics())
        .mapToDouble(values -> values.getMax() - values.getMin())
        .toArray();
  }

  /** The least value of a convex function from 0 to a limit. */
  static double minimum(UnivariateFunction function, double limit) {
    double atEnds = Math.min(function.value(0), function.value(limit));
    if (limit <= 0) {
      return atEnds;
    }
    UnivariatePointValuePair inside =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new UnivariateObjectiveFunction(function),
                new SearchInterval(0, limit),
                GoalType.MINIMIZE,
                MaxEval.unlimited());
    return Math.min(atEnds, inside.getValue());
  }

  static double[] column(double[][] rows, int i) {
    return Arrays.stream(rows).mapToDouble(row -> row[i]).toArray();
  }
}
