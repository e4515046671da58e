package org.mcondg.front;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;

/**
 * Designs of which none dominates another, spread over a problem's trade-offs and ordered from the
 * best value of the first objective to the worst. A front is immutable.
 *
 * <pre>{@code
 * Front front = Front.of(problem).build();
 * Design chosen = front.atMost("cost", 3).knee();
 * }</pre>
 */
public final class Front {
  private final FrontColumns columns;
  private final SearchRecord search;
  private final List<Design> designs;

  Front(FrontColumns columns, SearchRecord search, List<Design> designs) {
    this.columns = columns;
    this.search = search;
    this.designs = designs;
  }

  /** Starts on a front of 100 points with the seed 1, which is worked on until it is accurate. */
  public static FrontBuilder of(Problem problem) {
    return new FrontBuilder(problem);
  }

  /**
   * Reads a front that {@link #save} wrote, bit for bit and without its problem.
   *
   * @throws IllegalArgumentException naming a file that is missing, damaged or of a newer format
   */
  public static Front load(Path folder) {
    return FrontFiles.read(folder);
  }

  /**
   * Writes CSV files into a folder, with each design's {@link Design#sensitivity}. An earlier front
   * there is replaced whole or not at all.
   */
  public void save(Path folder) {
    save(folder, true);
  }

  void save(Path folder, boolean withSensitivities) {
    FrontFiles.write(folder, columns, search, designs, withSensitivities);
  }

  FrontColumns columns() {
    return columns;
  }

  SearchRecord search() {
    return search;
  }

  /** The objectives of each design in a row, in the user's own signs. */
  public double[][] objectives() {
    return rows(Design::objectives);
  }

  /** The same with each maximised objective negated, as the metrics need it. */
  public double[][] minimized() {
    return rows(Design::minimized);
  }

  /** The variables of each design in a row. */
  public double[][] x() {
    return rows(Design::x);
  }

  /** The designs, in order. */
  public List<Design> designs() {
    return designs;
  }

  /** The number of designs. */
  public int size() {
    return designs.size();
  }

  /** What the problem is called. */
  public String problemName() {
    return columns.problem();
  }

  /** What the columns of {@link #x} are called. */
  public List<Variable> variableColumns() {
    return columns.variables();
  }

  /** What the columns of {@link #objectives} are called, and which way is better. */
  public List<Objective> objectiveColumns() {
    return columns.objectives();
  }

  /** The problem's constraints, which each {@link Design#sensitivity} refers to. */
  public List<Constraint> constraintColumns() {
    return columns.constraints();
  }

  /** How far the designs may lie from the true front, and why the search stopped. */
  public Quality quality() {
    return search.quality();
  }

  /** The number of designs asked for. */
  public int requestedSize() {
    return search.size();
  }

  /**
   * Whether the front has as many designs as were asked for; if not, {@link #toString} says why.
   */
  public boolean isComplete() {
    return size() == requestedSize();
  }

  /** The most that building was allowed to spend. */
  public long budget() {
    return search.budget();
  }

  /**
   * The designs at which the problem's code threw, if {@link FrontBuilder#skipFailures} was set.
   */
  public List<Failure> failures() {
    return search.failures();
  }

  /** What building spent: the real calls of a black box, or else 1 for F and n for a Jacobian. */
  public long evaluations() {
    return search.evaluations();
  }

  /** The seed that builds this front again. */
  public long seed() {
    return search.seed();
  }

  /** The designs, perhaps none, in which a variable or objective is at most a limit. */
  public Front atMost(String name, double limit) {
    return where(name, limit, value -> value <= limit);
  }

  /** The designs, perhaps none, in which a variable or objective is at least a limit. */
  public Front atLeast(String name, double limit) {
    return where(name, limit, value -> value >= limit);
  }

  /** The design that is best in one objective. */
  public Design best(String objective) {
    return designs.get(choice().best(columns.objective(objective)));
  }

  /**
   * The design where the front bulges most towards the ideal: the least sum of objectives, each
   * scaled from 0 at its best on this front to 1 at its worst. With two objectives that is the
   * point farthest from the line between the ends. A flat or concave front has no knee, and gives
   * its {@link #compromise} for equal weights. An objective that is constant on the front but for
   * rounding has no say.
   */
  public Design knee() {
    return designs.get(choice().knee());
  }

  /**
   * The design whose largest weighted shortfall is least, with objectives scaled as for {@link
   * #knee}. Unlike a weighted sum, this can choose any part of a concave front.
   *
   * @param weights how much each objective matters, in order; only their ratios count
   */
  public Design compromise(double... weights) {
    if (weights.length != objectiveColumns().size()
        || !Arrays.stream(weights).allMatch(w -> w >= 0 && Double.isFinite(w))
        || Arrays.stream(weights).allMatch(w -> w == 0)) {
      throw new IllegalArgumentException(
          "The weights are "
              + Arrays.toString(weights)
              + ". Give one for each of "
              + objectiveColumns().stream().map(Objective::name).toList()
              + ": finite, not negative and not all 0.");
    }
    return designs.get(choice().compromise(weights));
  }

  /** The {@link #compromise(double...)} for weights by name; an objective left out has weight 0. */
  public Design compromise(Map<String, ? extends Number> weights) {
    double[] ordered = new double[objectiveColumns().size()];
    weights.forEach((name, weight) -> ordered[columns.objective(name)] = weight.doubleValue());
    return compromise(ordered);
  }

  private double[][] rows(Function<Design, double[]> part) {
    return designs.stream().map(part).toArray(double[][]::new);
  }

  private Front where(String name, double limit, DoublePredicate test) {
    int column = columns.column(name);
    if (Double.isNaN(limit)) {
      throw new IllegalArgumentException("The limit on '" + name + "' is NaN. Give a number.");
    }
    return new Front(
        columns, search, designs.stream().filter(design -> test.test(design.at(column))).toList());
  }

  private DesignChoice choice() {
    if (designs.isEmpty()) {
      throw new NoSuchElementException(
          "No design of " + problemName() + " is within the limits. Loosen one of them.");
    }
    return new DesignChoice(minimized(), search.constant());
  }

  private String warningNote() {
    List<String> all = designs.stream().flatMap(design -> design.warning().stream()).toList();
    return all.isEmpty()
        ? ""
        : " Warning for " + all.size() + " of the designs: " + all.get(0) + ".";
  }

  /** How many designs there are, what they cost and how accurate they are. */
  @Override
  public String toString() {
    int found = search.found();
    String text =
        "Front of "
            + problemName()
            + ": "
            + (size() < found ? size() + " within the limits, of " : "")
            + found
            + (found == 1 ? " point" : " points")
            + " from "
            + evaluations()
            + " evaluations"
            + (failures().isEmpty() ? "" : ", of which " + failures().size() + " failed")
            + " (budget "
            + budget()
            + ", seed "
            + seed()
            + "). "
            + quality()
            + warningNote();
    if (found == requestedSize()) {
      return text;
    }
    return text
        + " The points are fewer than the "
        + requestedSize()
        + " asked for: "
        + (objectiveColumns().size() == 1
            ? "one objective has one best value."
            : "no more nondominated points were found. Either the budget is too small, or the"
                + " objectives hardly conflict.");
  }
}
