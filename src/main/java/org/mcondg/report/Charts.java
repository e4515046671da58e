package org.mcondg.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.Runs;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.paper.Measure;
import org.mcondg.paper.Replication;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.solver.Guarantee;
import org.mcondg.solver.Iterate;
import org.mcondg.solver.Result;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.Table;

/** Ready-made figures. Each can be retitled, added to or put in a {@link Figure#grid}. */
public final class Charts {
  /** A run of up to this many points has a marker at each. */
  static final int MARKED = 25;

  private Charts() {}

  /** Each gᵢ with its own best step, and h with the adaptive step. */
  public static Figure surrogates(Surrogate surrogate) {
    return SurrogateCharts.ownSteps(surrogate);
  }

  /** The envelope g near its minimum, with the candidates, the tight step and the adaptive one. */
  public static Figure envelope(Surrogate surrogate) {
    return SurrogateCharts.envelope(surrogate);
  }

  /** |θ| against the iteration, on a log scale, for traced runs. */
  public static Figure convergence(Result... results) {
    return convergence(List.of(results));
  }

  /** As {@link #convergence(Result...)}. */
  public static Figure convergence(List<Result> results) {
    return traces(results, 0, point -> Math.abs(point.theta())).axes("iteration k", "|θ(xᵏ)|");
  }

  /** The step t of each iteration, on a log scale, for traced runs. */
  public static Figure steps(Result... results) {
    return traces(List.of(results), 1, Iterate::step).axes("iteration k", "step t");
  }

  private static Figure traces(List<Result> results, int first, ToDoubleFunction<Iterate> value) {
    List<String> problems = results.stream().map(r -> r.problem().name()).distinct().toList();
    Figure figure = Figure.of(problems.size() == 1 ? problems.get(0) : "").logY();
    for (Result result : results) {
      String name =
          result.method() + (problems.size() == 1 ? "" : " on " + result.problem().name());
      double[] y = result.trace().stream().skip(first).mapToDouble(value).toArray();
      double[] k = Figure.counting(first, y.length);
      // A long run is marked at even intervals, so that it can be told apart without colour too.
      int stride = y.length <= MARKED ? 1 : y.length / 10;
      figure = figure.line(name, k, y).points(name, every(stride, k), every(stride, y));
    }
    return figure;
  }

  private static double[] every(int stride, double[] values) {
    double[] kept = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(kept, i -> values[values.length - 1 - i * stride]);
    return kept;
  }

  /** The least decrease of any objective at each step of a traced run, beside its lower bounds. */
  public static Figure descent(Result result) {
    Guarantee guarantee = Guarantee.of(result);
    double[] observed = guarantee.observedDecrease();
    double[] k = Figure.counting(0, observed.length);
    return bounded(
            result,
            k,
            observed,
            guarantee.promisedDecrease(guarantee.maxConstant()),
            guarantee.promisedDecrease(guarantee.attainedConstant()))
        .axes("iteration k", "least decrease of an objective");
  }

  /**
   * The least |θ| among the first N points of a traced run, under the rate bounds.
   *
   * @param best each objective's best value over the set, as for {@link Guarantee#rateBound}
   */
  public static Figure rateBound(Result result, double... best) {
    Guarantee guarantee = Guarantee.of(result);
    double[] least = guarantee.leastTheta();
    return bounded(
            result,
            Figure.counting(1, least.length),
            least,
            guarantee.rateBound(guarantee.maxConstant(), best),
            guarantee.rateBound(guarantee.attainedConstant(), best))
        .axes("points N", "least |θ| so far")
        .logX();
  }

  private static Figure bounded(
      Result result, double[] x, double[] observed, double[] loose, double[] attained) {
    return Figure.of(result.method() + " on " + result.problem().name())
        .logY()
        .with(Layer.of(Kind.LINE, "bound with Lₘₐₓ", x, loose).styled(Style.GREY))
        .with(Layer.of(Kind.DASHED, "bound with the attained L", x, attained).styled(Style.BLACK))
        .line(result.method().name(), x, observed);
  }

  /** A seeded sample of F(Ω), for 2 objectives or, projected, for 3. */
  public static Figure imageSet(Problem problem) {
    return ObjectiveCharts.imageSet(problem, List.of());
  }

  /** The image set with each method's final points on it. */
  public static Figure imageSet(Problem problem, ExperimentResult result) {
    if (!problem.variables().equals(result.variables())
        || !problem.name().equals(result.problem())) {
      throw new IllegalArgumentException(
          "The experiment ran on %s, not %s. Give its own problem."
              .formatted(result.problem(), problem));
    }
    List<double[]> ends = result.runs().stream().flatMap(r -> Arrays.stream(r.points())).toList();
    return withFinalPoints(ObjectiveCharts.imageSet(problem, ends), result);
  }

  /** Each method's final objectives: a scatter for 2 or 3, and otherwise {@link #parallel}. */
  public static Figure finalPoints(ExperimentResult result) {
    return ObjectiveCharts.isScatter(result.objectives())
        ? withFinalPoints(ObjectiveCharts.axes(result.problem(), result.objectives()), result)
        : parallel(result);
  }

  private static Figure withFinalPoints(Figure base, ExperimentResult result) {
    Figure figure = base;
    for (Runs runs : result.runs()) {
      figure = figure.points(runs.method(), runs.objectives());
    }
    return figure;
  }

  /** Each method's final objectives in parallel coordinates, in a panel of its own. */
  public static Figure parallel(ExperimentResult result) {
    ParallelCoordinates axes =
        new ParallelCoordinates(
            result.objectives(),
            result.runs().stream().flatMap(runs -> Arrays.stream(runs.objectives())).toList());
    List<Figure> panels =
        result.runs().stream()
            .map(runs -> axes.draw("", Map.of(runs.method(), runs.objectives()), false))
            .toList();
    return Figure.grid(result.objectives().size() > 10 ? 1 : 2, panels).title(result.problem());
  }

  /**
   * A front, with a star on each chosen design: a scatter for 2 or 3 objectives, or else {@link
   * #parallel(Front, Design...)}. A scatter rings each design that has a {@link Design#warning}.
   */
  public static Figure front(Front front, Design... chosen) {
    return front(front, FrontCharts.numbered(chosen), chosen);
  }

  /** The same, with a name for each chosen design, in the same order. */
  public static Figure front(Front front, List<String> names, Design... chosen) {
    return FrontCharts.of(Map.of("front", front), names, chosen);
  }

  /** A front in parallel coordinates, with a bold line for each chosen design. */
  public static Figure parallel(Front front, Design... chosen) {
    return parallel(front, FrontCharts.numbered(chosen), chosen);
  }

  /** The same, with a name for each chosen design, in the same order. */
  public static Figure parallel(Front front, List<String> names, Design... chosen) {
    return FrontCharts.parallel(Map.of("front", front), names, chosen);
  }

  /**
   * The variables stacked along a front, against the first objective. It suits parts of a whole,
   * such as a portfolio's weights or a mixture's shares. Past ten, the smallest are drawn as one.
   */
  public static Figure composition(Front front) {
    return FrontCharts.composition(front);
  }

  /**
   * Where each constraint or bound binds along a front, and its {@link
   * org.mcondg.front.Sensitivity#price} in the first objective. Of more than 12, those that bind
   * most often are drawn, constraints first.
   */
  public static Figure constraints(Front front) {
    return new ConstraintReport(front).figure();
  }

  /**
   * How the designs change along a front: each variable against the first objective. Of more than
   * 12 variables, those with the widest ranges are drawn.
   */
  public static Figure variables(Front front) {
    return FrontCharts.variables(front);
  }

  /**
   * For each problem, the range of our repeats as a multiple of the paper's figure, which should
   * lie in it.
   */
  public static Figure replication(Replication replication, Measure measure) {
    return PaperReport.ranges(replication, measure);
  }

  /** The residuals of each fitted response against its fitted values. */
  public static Figure residuals(ResponseSurfaces fit) {
    List<Figure> panels = fit.surfaces().stream().map(Charts::residuals).toList();
    return panels.size() == 1 ? panels.get(0) : Figure.grid(panels.size() % 3 == 0 ? 3 : 2, panels);
  }

  /** The residuals of one response against its fitted values. They should show no pattern. */
  public static Figure residuals(ResponseSurface surface) {
    return Figure.of(surface.response().label() + ", R² = " + Digits.brief(surface.rSquared()))
        .axes("fitted value", "measured − fitted")
        .level("", 0)
        .points("", surface.fitted(), surface.residuals());
  }

  /** One column of a table against another, as markers. A column of text gives categories. */
  public static Figure scatter(Table table, String x, String y) {
    return TableCharts.draw(table, x, y, row -> "", false);
  }

  /** The same, with a series for each value of a third column, such as "method". */
  public static Figure scatter(Table table, String x, String y, String by) {
    return TableCharts.draw(table, x, y, TableCharts.names(table, by), false);
  }

  /** One column of a table against another, joined in the order of the rows. */
  public static Figure lines(Table table, String x, String y) {
    return TableCharts.draw(table, x, y, row -> "", true);
  }

  /** The same, with a line for each value of a third column. */
  public static Figure lines(Table table, String x, String y, String by) {
    return TableCharts.draw(table, x, y, TableCharts.names(table, by), true);
  }

  /** Dolan and Moré's profile: the share of instances solved within a factor τ of the best cost. */
  public static Figure profile(PerformanceProfile profile) {
    double worst =
        profile.methods().stream()
            .flatMapToDouble(m -> Arrays.stream(profile.ratios(m)))
            .max()
            .orElse(1);
    double end = Math.max(2, 1.3 * worst);
    Figure figure =
        Figure.of("Performance profile: " + profile.cost().label())
            .axes(
                "factor τ over the best method",
                "share of " + Digits.count(profile.instances()) + " instances solved")
            .xRange(1, end)
            .logX()
            .yRange(-0.02, 1.02);
    for (String method : profile.methods()) {
      double[] corners =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(profile.ratios(method)))
              .sorted()
              .distinct()
              .toArray();
      double[] shares = Arrays.stream(corners).map(tau -> profile.share(method, tau)).toArray();
      // Markers are staggered, so that methods with the same profile all show.
      double offset = (profile.methods().indexOf(method) + 0.5) / profile.methods().size();
      double[] marked = new double[6];
      Arrays.setAll(marked, k -> Math.pow(end, (k + offset) / marked.length));
      double[] heights = Arrays.stream(marked).map(tau -> profile.share(method, tau)).toArray();
      figure =
          figure
              .with(Layer.of(Kind.STEPS, method, corners, shares))
              .points(method, marked, heights);
    }
    return figure;
  }
}
