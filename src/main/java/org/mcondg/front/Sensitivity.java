package org.mcondg.front;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcondg.problem.Objective;

/**
 * What small changes would cost at a design, from the multipliers of its optimality conditions.
 * Rates are in the user's units. At an end or a corner of the front they are not unique, and one
 * valid set is given.
 */
public final class Sensitivity {
  private final FrontColumns columns;

  /**
   * The gap, each objective's weight, and each constraint's multiplier or NaN if it does not bind.
   */
  final double[] row;

  Sensitivity(FrontColumns columns, double[] row) {
    this.columns = columns;
    this.row = row;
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

  /** The names of the constraints that hold with equality. Bounds on variables are not listed. */
  public List<String> bindingConstraints() {
    return IntStream.range(0, columns.constraints().size())
        .filter(c -> !Double.isNaN(multiplier(c)))
        .mapToObj(c -> columns.constraints().get(c).name())
        .toList();
  }

  /**
   * How much an objective would improve for each unit by which a constraint is relaxed, with the
   * other objectives held. It is 0 if the constraint does not bind. For an equality it is the gain
   * from raising the right-hand side, and may be negative.
   */
  public double price(String constraint, String objective) {
    double multiplier = multiplier(columns.constraint(constraint));
    return rate(Double.isNaN(multiplier) ? 0 : multiplier, weight(objective));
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
    return String.format(Locale.ROOT, "The stationarity gap is %.1e.", stationarityGap())
        + names.stream()
            .skip(1)
            .map(
                name ->
                    sentence(
                        "Improving %s by one unit costs %.3g of %s.",
                        name, tradeOff(name, paid), paid))
            .collect(Collectors.joining())
        + bindingConstraints().stream()
            .map(
                name ->
                    sentence(
                        "'%s' binds: relaxing it by one unit gains %.3g of %s.",
                        name, price(name, paid), paid))
            .collect(Collectors.joining());
  }

  private static String sentence(String format, String name, double rate, String paid) {
    return "\n" + String.format(Locale.ROOT, format, name, rate, paid);
  }
}
