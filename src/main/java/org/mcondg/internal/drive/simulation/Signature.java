package org.mcondg.internal.drive.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.internal.data.store.RoundedChecksum;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;

/**
 * Describes a problem and the settings of a run, so that a journal can tell when they change. It
 * never calls the user's code, and so cannot see a change in that.
 *
 * <p>Journals store these texts, so they must stay the same in every release.
 */
final class Signature {
  private static final int PROBES = 16;
  private static final int LONGEST_LIST = 200;

  private Signature() {}

  /** Each aspect of a problem by its name. */
  static Map<String, String> of(Problem problem) {
    Box bounds = problem.region().bounds();
    Map<String, String> aspects = new LinkedHashMap<>();
    aspects.put("name", problem.name());
    aspects.put(
        "variables", list(problem.variables().stream().map(v -> named(v.name(), v.unit()))));
    aspects.put(
        "bounds",
        list(
            IntStream.range(0, problem.n())
                .mapToObj(
                    j -> "[" + shown(bounds.lower(j)) + ", " + shown(bounds.upper(j)) + "]")));
    aspects.put(
        "outputs",
        list(
            Stream.concat(
                    BlackBox.of(problem).map(BlackBox::names).stream(),
                    GradientCode.of(problem).map(GradientCode::names).stream())
                .flatMap(List::stream)));
    aspects.put(
        "objectives",
        list(
            problem.objectives().stream()
                .map(f -> (f.maximized() ? "max " : "min ") + named(f.name(), f.unit()))));
    aspects.put("constraints", list(problem.constraints().stream().map(Constraint::name)));
    aspects.put("feasible set", feasibleSet(problem));
    aspects.put("formulas", formulas(problem));
    return aspects;
  }

  /** What decides the points that a search asks for. */
  static String of(SearchSettings settings) {
    RoundedChecksum others = new RoundedChecksum();
    others.add(settings.accuracy().orElse(0));
    settings.starts().forEach(others::add);
    settings.limits().forEach(limit -> others.add(limit.objective(), limit.sign(), limit.bound()));
    return beginning(settings.size(), settings.budget(), settings.seed()) + others;
  }

  /** Whether a run with these settings, as text, could have saved a result. */
  static boolean fits(String settings, Simulations.SavedResult saved) {
    return Stream.of(OptionalLong.of(saved.budget()), OptionalLong.empty())
        .anyMatch(budget -> settings.startsWith(beginning(saved.size(), budget, saved.seed())));
  }

  private static String beginning(int size, OptionalLong budget, long seed) {
    return "size "
        + size
        + (budget.isPresent() ? ", budget " + budget.getAsLong() : "")
        + ", seed "
        + seed
        + ", ";
  }

  /** Not Double.toString, whose digits depend on the JDK. */
  private static String shown(double bound) {
    return Double.isFinite(bound)
        ? new BigDecimal(bound, MathContext.DECIMAL32).toString()
        : Double.toString(bound);
  }

  private static String named(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  private static String list(Stream<String> items) {
    String text = items.collect(Collectors.joining(", ", "{", "}"));
    if (text.length() <= LONGEST_LIST) {
      return text;
    }
    RoundedChecksum whole = new RoundedChecksum();
    for (byte each : text.getBytes(UTF_8)) {
      whole.add(each);
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_LIST / 4)) + "…} " + whole;
  }

  private static String feasibleSet(Problem problem) {
    RoundedChecksum sum = new RoundedChecksum();
    Box bounds = problem.region().bounds();
    IntStream.range(0, problem.n()).forEach(j -> sum.add(bounds.lower(j), bounds.upper(j)));
    if (problem.region() instanceof Polytope polytope) {
      Stream.of(polytope.equalities(), polytope.inequalities())
          .forEach(rows -> Arrays.stream(rows).forEach(sum::add));
    }
    probes(problem).forEach(x -> sum.add(problem.region().contains(x) ? 1 : 0));
    return sum.toString();
  }

  /** The objectives and constraints at some points, with made-up outputs in place of the code. */
  private static String formulas(Problem problem) {
    Model madeUp = new MadeUpOutputs();
    Problem withoutCode = GradientCode.of(problem).map(code -> code.over(madeUp)).orElse(problem);
    Problem formulas = BlackBox.of(withoutCode).map(box -> box.over(madeUp)).orElse(withoutCode);
    RoundedChecksum sum = new RoundedChecksum();
    for (double[] x : probes(problem)) {
      double[] constraints = new double[problem.constraints().size()];
      formulas.constraintModel().values(x, constraints);
      sum.add(formulas.values(x));
      sum.add(constraints);
    }
    return sum.toString();
  }

  /** Points within the bounds. Java specifies the sequence of {@link Random}. */
  private static List<double[]> probes(Problem problem) {
    Random random = new Random(1);
    Box bounds = problem.region().bounds();
    return Stream.generate(
            () ->
                IntStream.range(0, problem.n())
                    .mapToDouble(
                        j -> between(bounds.lower(j), bounds.upper(j), random.nextDouble()))
                    .toArray())
        .limit(PROBES)
        .toList();
  }

  private static double between(double lower, double upper, double share) {
    double from = Double.isFinite(lower) ? lower : Math.min(upper, 0) - 1;
    double to = Double.isFinite(upper) ? upper : Math.max(lower, 0) + 1;
    return Math.max(from, Math.min(to, (1 - share) * from + share * to));
  }

  /** Outputs of many sizes and both signs, so that most formulas are defined for some of them. */
  private static final class MadeUpOutputs implements Model {
    private final Random random = new Random(2);

    @Override
    public void values(double[] x, double[] values) {
      Arrays.setAll(
          values, i -> (random.nextDouble() - 0.2) * StrictMath.pow(10, random.nextInt(7) - 2));
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      throw new UnsupportedOperationException("A signature needs values alone.");
    }
  }
}
