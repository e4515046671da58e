package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.problem.Objective;

/**
 * What small changes would cost at a design, from the multipliers of its optimality conditions.
 * Rates are in the user's units. At an end of the front they are one-sided: the limits of those at
 * the designs next to it. At a corner within the front, they are those of the side on which the
 * first objective gets worse.
 */
public final class Sensitivity {
  /** The most bounds that {@link #toString} names. */
  private static final int MOST_SHOWN = 10;

  private final FrontColumns columns;

  /** Begins with the design's variables. */
  private final double[] x;

  /**
   * The gap, each objective's weight, each constraint's multiplier, and for each variable the
   * multiplier of its upper bound less that of its lower. A multiplier is NaN if nothing binds, and
   * for a variable on a bound whose price was not saved.
   */
  final double[] row;

  Sensitivity(FrontColumns columns, double[] x, double[] row) {
    this.columns = columns;
    this.x = x;
    this.row = row;
  }

  /** Where the multipliers of the bounds begin in a row. */
  static int firstBound(FrontColumns columns) {
    return 1 + columns.objectives().size() + columns.constraints().size();
  }

  /**
   * The conditional gradient gap: at most how far a linear model lets all objectives improve
   * together, as a share of their ranges over the front. It is 0 at a Pareto stationary design.
   */
  public double stationarityGap() {
    return row[0];
  }

  /**
   * How many units of one objective are given up for one unit of improvement in another, with the
   * rest held. It is infinite where the objective cannot be improved that way.
   */
  public double tradeOff(String gained, String paid) {
    return gained.equals(paid) ? 1 : rate(weight(gained), weight(paid));
  }

  /** The names of the constraints that hold with equality. See also {@link #bindingBounds}. */
  public List<String> bindingConstraints() {
    return IntStream.range(0, columns.constraints().size())
        .filter(c -> !Double.isNaN(multiplier(c)))
        .mapToObj(c -> columns.constraints().get(c).name())
        .toList();
  }

  /**
   * The names of the bounds that the design lies on, such as {@code t <= 10}. They are those that
   * the variables were given, and not those that constraints imply.
   */
  public List<String> bindingBounds() {
    return boundsThatBind().mapToObj(columns.bounds()::name).toList();
  }

  /**
   * How much an objective would improve for each unit by which a constraint or a bound is relaxed,
   * with the other objectives held. It is 0 if that does not bind. For an equality it is the gain
   * from raising the right-hand side, and may be negative. It is NaN for a bound whose price a save
   * left out, as it does beyond the dearest 1,000 at a design.
   */
  public double price(String constraint, String objective) {
    int c = columns.constraintOrBound(constraint);
    int bound = c - columns.constraints().size();
    double multiplier =
        bound >= 0 ? boundMultiplier(bound) : Double.isNaN(multiplier(c)) ? 0 : multiplier(c);
    return rate(multiplier, weight(objective));
  }

  private IntStream boundsThatBind() {
    return columns.bounds().all().filter(this::binds);
  }

  /** A variable that is nearly on a bound has a multiplier, which belongs to the nearer one. */
  private boolean binds(int bound) {
    int j = bound / 2;
    double slack = Math.abs(x[j] - columns.bounds().value(bound));
    return slack == 0
        || (!Double.isNaN(row[firstBound(columns) + j])
            && slack < Math.abs(x[j] - columns.bounds().value(bound ^ 1)));
  }

  private double boundMultiplier(int bound) {
    double signed = row[firstBound(columns) + bound / 2];
    return binds(bound) ? Math.max(0, DeclaredBounds.isUpper(bound) ? signed : -signed) : 0;
  }

  /**
   * So many of the bounds that bind, by what moving each across its variable's range would gain.
   */
  int[] dearestBounds(int count) {
    int[] known = boundsThatBind().filter(b -> !Double.isNaN(boundMultiplier(b))).toArray();
    if (known.length <= count) {
      return known;
    }
    double[] gains = Arrays.stream(known).mapToDouble(this::gain).toArray();
    double least = Arrays.stream(gains).sorted().toArray()[known.length - count];
    return IntStream.concat(
            IntStream.range(0, known.length).filter(k -> gains[k] > least),
            IntStream.range(0, known.length).filter(k -> gains[k] == least))
        .limit(count)
        .map(k -> known[k])
        .sorted()
        .toArray();
  }

  private double gain(int bound) {
    double width = Math.abs(columns.bounds().value(bound) - columns.bounds().value(bound ^ 1));
    return boundMultiplier(bound) * (width > 0 && Double.isFinite(width) ? width : 1);
  }

  private static double rate(double gain, double weight) {
    return gain == 0 ? 0 : gain / weight;
  }

  private double weight(String objective) {
    return row[1 + columns.objective(objective)];
  }

  private double multiplier(int constraint) {
    return row[1 + columns.objectives().size() + constraint];
  }

  /** The trade-off rates and the prices, all paid in the first objective. */
  @Override
  public String toString() {
    List<String> names = columns.objectives().stream().map(Objective::name).toList();
    String paid = names.get(0);
    int[] bounds = dearestBounds(MOST_SHOWN);
    long more = boundsThatBind().count() - bounds.length;
    return String.format(Locale.ROOT, "The stationarity gap is %.1e.", stationarityGap())
        + names.stream()
            .skip(1)
            .map(
                name ->
                    sentence(
                        "Improving %s by one unit costs %.3g of %s.",
                        name, tradeOff(name, paid), paid))
            .collect(Collectors.joining())
        + Stream.concat(
                bindingConstraints().stream(),
                Arrays.stream(bounds).mapToObj(columns.bounds()::name))
            .distinct()
            .map(
                name ->
                    sentence(
                        "'%s' binds: relaxing it by one unit gains %.3g of %s.",
                        name, price(name, paid), paid))
            .collect(Collectors.joining())
        + (more == 0
            ? ""
            : "\nOf the other bounds, " + more + (more == 1 ? " binds too." : " bind too."));
  }

  private static String sentence(String format, String name, double rate, String paid) {
    return "\n" + String.format(Locale.ROOT, format, name, rate, paid);
  }
}
