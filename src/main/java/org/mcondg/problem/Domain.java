package org.mcondg.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Formulation.ConstraintNode;
import org.mcondg.internal.form.model.LinearSets;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.internal.solve.lp.EmptyPolytopeException;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** The variables given to a builder, and the convex set that they and linear constraints make. */
final class Domain {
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

  /** Whether the set is still a polytope after linear constraints are added. A ball is not. */
  boolean takesLinearConstraints() {
    return given == null || LinearSets.isLinear(given);
  }

  /** The set, narrowed by those constraints of the formulation that it is to enforce. */
  Region region(Formulation formulation) {
    List<ConstraintNode> linear =
        formulation.constraints().stream().filter(ConstraintNode::inRegion).toList();
    if (linear.isEmpty()) {
      return declared();
    }
    boolean open = given == null && !ranges.stream().allMatch(Range::isFinite);
    return polytope(open ? null : declared(), formulation, linear);
  }

  /** The set before any constraint narrows it. */
  Region declared() {
    return given != null
        ? given
        : Box.of(
            ranges.stream().mapToDouble(Range::lower).toArray(),
            ranges.stream().mapToDouble(Range::upper).toArray());
  }

  /** Throws unless the variables merely name those of the set given to over(...), if any. */
  void checkNamesFit() {
    Region region = given;
    if (region == null) {
      return;
    }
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

  /** The part of a set, or else of the variables' ranges, that meets linear constraints. */
  private Polytope polytope(
      @Nullable Region set, Formulation formulation, List<ConstraintNode> linear) {
    int n = formulation.n();
    List<String> labels = new ArrayList<>();
    Polytope.Builder builder =
        set == null ? Polytope.inDimension(n) : Polytope.within(set.bounds());
    // A linear function's gradient is its row, and its value at the origin is its constant.
    VectorFunction c =
        formulation.function(linear.stream().map(ConstraintNode::node).toList(), Box.cube(n, 0, 0));
    double[] constants = new double[linear.size()];
    double[][] rows = new double[linear.size()][n];
    c.linearize(new double[n], constants, rows);
    for (int k = 0; k < rows.length; k++) {
      labels.add("'" + linear.get(k).name() + "'");
      if (!Double.isFinite(constants[k]) || !Arrays.stream(rows[k]).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            "A coefficient of constraint " + labels.get(k) + " overflows. Scale it down.");
      }
      builder =
          linear.get(k).equality()
              ? builder.equalTo(rows[k], -constants[k])
              : builder.atMost(rows[k], -constants[k]);
    }
    builder = set == null ? withRanges(builder, labels) : LinearSets.withRowsOf(set, builder, n);
    try {
      return builder.build();
    } catch (EmptyPolytopeException e) {
      throw new IllegalArgumentException(
          e.describe(k -> k < labels.size() ? labels.get(k) : "those of " + set), e);
    }
  }

  private Polytope.Builder withRanges(Polytope.Builder start, List<String> labels) {
    Polytope.Builder builder = start;
    for (int j = 0; j < ranges.size(); j++) {
      Range range = ranges.get(j);
      double[] axis = new double[ranges.size()];
      axis[j] = 1;
      if (Double.isFinite(range.lower())) {
        builder = builder.atLeast(axis, range.lower());
        labels.add("'" + range.name() + " >= " + range.lower() + "'");
      }
      if (Double.isFinite(range.upper())) {
        builder = builder.atMost(axis, range.upper());
        labels.add("'" + range.name() + " <= " + range.upper() + "'");
      }
    }
    return builder;
  }
}
