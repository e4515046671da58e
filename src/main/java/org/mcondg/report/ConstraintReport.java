package org.mcondg.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.front.Sensitivity;
import org.mcondg.internal.view.plot.Glyph;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import tech.tablesaw.api.Table;

/** Which constraints bind along a front, and their prices. */
final class ConstraintReport {
  private static final int MOST_PANELS = 12;

  /** A constraint, and the designs at which it binds. */
  private record Binding(String name, List<Design> designs) {}

  private final Front front;
  private final Objective first;
  private final List<Binding> constraints;

  /** The best design in each objective. Multipliers are not unique there, so prices mean little. */
  private final List<Design> ends;

  ConstraintReport(Front front) {
    if (front.constraintColumns().isEmpty()) {
      throw new IllegalArgumentException(
          "The front of %s has no constraints from subjectTo. Charts.variables shows which variables reach their bounds."
              .formatted(front.problemName()));
    }
    this.front = front;
    List<Objective> objectives = front.objectiveColumns();
    first = objectives.get(0);
    ends =
        front.size() > 1 ? objectives.stream().map(o -> front.best(o.name())).toList() : List.of();
    List<List<String>> binding =
        front.designs().stream().map(d -> sensitivity(d).bindingConstraints()).toList();
    constraints =
        front.constraintColumns().stream()
            .map(Constraint::name)
            .map(name -> new Binding(name, designsListing(name, binding)))
            .toList();
  }

  private List<Design> designsListing(String name, List<List<String>> lists) {
    return IntStream.range(0, front.size())
        .filter(k -> lists.get(k).contains(name))
        .mapToObj(front.designs()::get)
        .toList();
  }

  private Sensitivity sensitivity(Design design) {
    return design
        .sensitivity()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The prices on the front of %s are not known, since they would cost calls of its black box. Give the problem derivatives."
                        .formatted(front.problemName())));
  }

  Table table() {
    Columns<Binding> columns =
        Columns.of(constraints)
            .add("constraint", Binding::name)
            .add("binds at designs", c -> c.designs.size())
            .add(first.label() + ": from", c -> c.designs.isEmpty() ? null : span(c).getMin())
            .add(first.label() + ": to", c -> c.designs.isEmpty() ? null : span(c).getMax());
    for (Objective objective : front.objectiveColumns()) {
      columns.add(
          "median price: " + objective.label(),
          c -> new Median().evaluate(prices(c, priced(c, objective), objective)));
    }
    return columns.table(
        "%s: where each constraint binds among %s designs, and what relaxing it by one unit gains there"
            .formatted(front.problemName(), Digits.count(front.size())));
  }

  Figure figure() {
    List<Binding> binding = constraints.stream().filter(c -> !c.designs.isEmpty()).toList();
    List<Binding> commonest =
        binding.stream()
            .sorted(Comparator.comparingInt(c -> -c.designs.size()))
            .limit(MOST_PANELS)
            .toList();
    List<Binding> shown =
        binding.isEmpty()
            ? constraints.stream().limit(MOST_PANELS).toList()
            : binding.stream().filter(commonest::contains).toList();
    Figure grid =
        FrontCharts.grid(shown.stream().map(this::panel).toList())
            .title(front.problemName() + ": the gain from relaxing each constraint by one unit");
    List<String> slack =
        constraints.stream().filter(c -> c.designs.isEmpty()).map(Binding::name).toList();
    if (binding.size() > MOST_PANELS) {
      grid =
          grid.noted(
              "The %s of %s binding constraints that bind most often."
                  .formatted(MOST_PANELS, binding.size()));
    }
    return slack.isEmpty() ? grid : grid.noted("Never binding: " + String.join(", ", slack) + ".");
  }

  private Figure panel(Binding constraint) {
    List<Design> slack =
        front.designs().stream()
            .filter(d -> !sensitivity(d).bindingConstraints().contains(constraint.name))
            .toList();
    List<Design> priced = priced(constraint, first);
    Layer zeros = Layer.of(Kind.POINTS, "slack", along(slack), new double[slack.size()]);
    Layer binds = Layer.of(Kind.POINTS, "binds", along(priced), prices(constraint, priced, first));
    return Figure.of(constraint.name)
        .axes(ObjectiveCharts.label(first), "price in " + first.label())
        .with(Layer.ofRows(Kind.LEVEL, "", new double[] {0, 0}).styled(Style.GREY))
        .with(zeros.styled(Style.GREY))
        .with(binds.styled(Style.ALARM.with(Glyph.DOT)));
  }

  /** The designs at which the constraint binds and has a meaningful price in this objective. */
  private List<Design> priced(Binding constraint, Objective objective) {
    List<Design> inner = constraint.designs.stream().filter(d -> !ends.contains(d)).toList();
    return (inner.isEmpty() ? constraint.designs : inner)
        .stream().filter(d -> Double.isFinite(price(d, constraint, objective))).toList();
  }

  private double[] prices(Binding constraint, List<Design> designs, Objective objective) {
    return designs.stream().mapToDouble(d -> price(d, constraint, objective)).toArray();
  }

  private double price(Design design, Binding constraint, Objective objective) {
    return sensitivity(design).price(constraint.name, objective.name());
  }

  private DoubleSummaryStatistics span(Binding constraint) {
    return Arrays.stream(along(constraint.designs)).summaryStatistics();
  }

  private static double[] along(List<Design> designs) {
    return designs.stream().mapToDouble(design -> design.objectives()[0]).toArray();
  }
}
