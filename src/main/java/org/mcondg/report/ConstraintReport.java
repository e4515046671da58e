package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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

/** Which constraints and bounds bind along a front, and their prices. */
final class ConstraintReport {
  private static final int MOST_PANELS = 12;

  /** A large front may lie on a bound of each variable. */
  private static final int MOST_BOUNDS = 30;

  /** A constraint or a bound, and the designs at which it binds. */
  private record Binding(String name, List<Design> designs, boolean bound) {}

  private final Front front;
  private final Objective first;
  private final List<Binding> constraints = new ArrayList<>();
  private final int boundsLeftOut;

  /** The best design in each objective. Prices often grow without limit towards one. */
  private final List<Design> ends;

  ConstraintReport(Front front) {
    this.front = front;
    List<Objective> objectives = front.objectiveColumns();
    first = objectives.get(0);
    ends =
        front.size() > 1 ? objectives.stream().map(o -> front.best(o.name())).toList() : List.of();
    Map<String, List<Design>> bounds = where(front.designs(), Sensitivity::bindingBounds);
    if (front.constraintColumns().isEmpty() && bounds.isEmpty()) {
      throw new IllegalArgumentException(
          "The front of %s has no constraints from subjectTo, and no bound is known to bind. Charts.variables shows where its variables lie."
              .formatted(front.problemName()));
    }
    front.designs().forEach(this::sensitivity);
    Map<String, List<Design>> binding = where(front.designs(), Sensitivity::bindingConstraints);
    for (Constraint constraint : front.constraintColumns()) {
      String name = constraint.name();
      constraints.add(new Binding(name, binding.getOrDefault(name, List.of()), false));
      bounds.remove(name);
    }
    commonest(bounds)
        .forEach(
            name -> constraints.add(new Binding(name, bounds.getOrDefault(name, List.of()), true)));
    boundsLeftOut = Math.max(0, bounds.size() - MOST_BOUNDS);
  }

  /** For each name that a design's sensitivity lists, the designs that list it. */
  static Map<String, List<Design>> where(
      List<Design> designs, Function<Sensitivity, List<String>> names) {
    Map<String, List<Design>> where = new LinkedHashMap<>();
    for (Design design : designs) {
      for (String name : design.sensitivity().map(names).orElse(List.of())) {
        where.computeIfAbsent(name, unused -> new ArrayList<>()).add(design);
      }
    }
    return where;
  }

  /** The bounds that are reported, from the one that binds most often. */
  static List<String> commonest(Map<String, List<Design>> bounds) {
    return bounds.entrySet().stream()
        .sorted(Comparator.comparingInt(bound -> -bound.getValue().size()))
        .limit(MOST_BOUNDS)
        .map(Map.Entry::getKey)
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
        "%s: where each constraint or bound binds among %s designs, and what relaxing it by one unit gains there%s"
            .formatted(
                front.problemName(),
                Digits.count(front.size()),
                boundsLeftOut == 0
                    ? ""
                    : " (and "
                        + Digits.count(boundsLeftOut)
                        + " more bounds, none of which binds more often)"));
  }

  Figure figure() {
    List<Binding> binding = constraints.stream().filter(c -> !c.designs.isEmpty()).toList();
    List<Binding> commonest =
        binding.stream()
            .sorted(Comparator.comparing(Binding::bound).thenComparingInt(c -> -c.designs.size()))
            .limit(MOST_PANELS)
            .toList();
    List<Binding> shown =
        binding.isEmpty()
            ? constraints.stream().limit(MOST_PANELS).toList()
            : binding.stream().filter(commonest::contains).toList();
    Figure grid =
        FrontCharts.grid(shown.stream().map(this::panel).toList())
            .title(
                front.problemName()
                    + ": the gain from relaxing each constraint or bound by one unit");
    List<String> slack =
        constraints.stream().filter(c -> c.designs.isEmpty()).map(Binding::name).toList();
    if (binding.size() > MOST_PANELS) {
      grid =
          grid.noted(
              "The %s of %s constraints and bounds that bind most often, constraints first."
                  .formatted(MOST_PANELS, Digits.count(binding.size() + boundsLeftOut)));
    }
    return slack.isEmpty() ? grid : grid.noted("Never binding: " + String.join(", ", slack) + ".");
  }

  private Figure panel(Binding constraint) {
    Set<Design> binding = Collections.newSetFromMap(new IdentityHashMap<>());
    binding.addAll(constraint.designs);
    List<Design> slack = front.designs().stream().filter(d -> !binding.contains(d)).toList();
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
