package org.mcondg.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** The variables and constraints given to a builder, and the feasible set that they make. */
final class Domain {
  /** How a polytope, which knows no names, refers to its variables and constraints. */
  private static final Pattern NUMBERED =
      Pattern.compile("(variable|constraints?) (\\d++(?:, \\d++)*+)");

  /** How many characters of a constraint name it in a message. */
  private static final int QUOTED = 60;

  private record Range(String name, double lower, double upper) {
    boolean isFinite() {
      return Double.isFinite(upper - lower);
    }

    boolean hasBound() {
      return Double.isFinite(lower) || Double.isFinite(upper);
    }

    IllegalArgumentException refusal(String cause) {
      return new IllegalArgumentException(
          "Variable '" + name + "' has the bounds [" + lower + ", " + upper + "], " + cause);
    }
  }

  private final List<Range> ranges = new ArrayList<>();
  private final List<String> constraints = new ArrayList<>();
  private @Nullable Region given;

  void add(String name, double lower, double upper) {
    Range range = new Range(name, lower, upper);
    if (Double.isNaN(upper - lower)) {
      throw range.refusal("which hold no number. Give numbers as bounds.");
    }
    if (lower > upper) {
      throw range.refusal("so the feasible set is empty. Put the lower bound first.");
    }
    ranges.add(range);
  }

  void over(Region region) {
    if (given != null) {
      throw new IllegalArgumentException("over(...) is called twice. Give one feasible set.");
    }
    given = region;
  }

  void constrain(String constraint) {
    constraints.add(constraint);
  }

  List<String> names() {
    if (!ranges.isEmpty()) {
      return ranges.stream().map(Range::name).toList();
    }
    if (given == null) {
      throw new IllegalArgumentException(
          "The problem has no variable. Call variable(name, lower, upper) or over(region).");
    }
    return IntStream.rangeClosed(1, given.dimension()).mapToObj(j -> "x" + j).toList();
  }

  Region region(Scope scope) {
    if (given != null) {
      checkNamesFit(given);
      return narrowed(given, scope);
    }
    for (Range range : ranges) {
      if (!range.isFinite()) {
        if (constraints.isEmpty()) {
          throw range.refusal(
              "so the feasible set is unbounded. Give finite bounds, constraints or over(region).");
        }
        return polytope(Polytope.inDimension(ranges.size()), scope, ranges);
      }
    }
    return narrowed(
        Box.of(
            ranges.stream().mapToDouble(Range::lower).toArray(),
            ranges.stream().mapToDouble(Range::upper).toArray()),
        scope);
  }

  private Region narrowed(Region region, Scope scope) {
    if (constraints.isEmpty()) {
      return region;
    }
    if (region instanceof Box box) {
      return polytope(Polytope.within(box), scope, List.of());
    }
    throw new IllegalArgumentException(
        "subjectTo(...) narrows bounds or a box, but not "
            + region
            + ". State the whole set by variable(...) and subjectTo(...).");
  }

  private void checkNamesFit(Region region) {
    for (Range range : ranges) {
      if (range.hasBound()) {
        throw range.refusal(
            "but over(...) gives the whole set. Name its variables with variables(...).");
      }
    }
    if (!ranges.isEmpty() && ranges.size() != region.dimension()) {
      throw new IllegalArgumentException(
          "variables(...) gives "
              + ranges.size()
              + " names for "
              + region
              + ". Give "
              + region.dimension()
              + ".");
    }
  }

  /** The polytope of the constraints, and of the bounds that the builder does not have yet. */
  private Polytope polytope(Polytope.Builder start, Scope scope, List<Range> bounds) {
    List<Parser.Comparison> comparisons = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (String text : constraints) {
      String label = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
      for (Parser.Comparison each : Parser.constraint("constraint '" + label + "'", text, scope)) {
        comparisons.add(each);
        labels.add(label);
      }
    }
    Graph graph = scope.graph();
    for (int j = 0; j < bounds.size(); j++) {
      Range range = bounds.get(j);
      for (boolean lower : new boolean[] {true, false}) {
        double bound = lower ? range.lower() : range.upper();
        if (Double.isFinite(bound)) {
          int gap = graph.apply(Operation.SUBTRACT, j, graph.constant(bound));
          comparisons.add(
              new Parser.Comparison(gap, lower ? Lexer.Kind.AT_LEAST : Lexer.Kind.AT_MOST));
          labels.add(range.name() + (lower ? " >= " : " <= ") + bound);
        }
      }
    }
    try {
      return withRows(start, graph, comparisons).build();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(inWords(String.valueOf(e.getMessage()), labels), e);
    }
  }

  /** A linear node's gradient is its row, and its value at the origin its constant. */
  private static Polytope.Builder withRows(
      Polytope.Builder start, Graph graph, List<Parser.Comparison> comparisons) {
    int count = comparisons.size();
    Tape tape =
        new Tape(
            graph,
            comparisons.stream().mapToInt(Parser.Comparison::node).toArray(),
            IntStream.range(0, count).toArray());
    double[] origin = new double[graph.variables()];
    double[] constants = new double[count];
    double[][] rows = new double[count][origin.length];
    tape.values(origin, constants);
    tape.jacobian(origin, rows);
    Polytope.Builder builder = start;
    for (int k = 0; k < count; k++) {
      builder =
          switch (comparisons.get(k).relation()) {
            case AT_MOST -> builder.atMost(rows[k], -constants[k]);
            case AT_LEAST -> builder.atLeast(rows[k], -constants[k]);
            default -> builder.equalTo(rows[k], -constants[k]);
          };
    }
    return builder;
  }

  private String inWords(String message, List<String> labels) {
    return NUMBERED
        .matcher(message)
        .replaceAll(
            match -> {
              List<String> words = match.group(1).equals("variable") ? names() : labels;
              return Matcher.quoteReplacement(
                  Arrays.stream(match.group(2).split(", "))
                      .map(number -> "'" + words.get(Integer.parseInt(number) - 1) + "'")
                      .distinct()
                      .collect(Collectors.joining(", ", match.group(1) + " ", "")));
            });
  }
}
