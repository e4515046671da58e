package org.mcondg.internal.form.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * A problem's objectives and constraints, as nodes of one graph. The graph's inputs are the
 * variables x, followed by the outputs u(x) of the sources. It does not change any more.
 *
 * @param objectives the node of each objective, in the user's own sign
 * @param declared the set before linear constraints narrowed it to the problem's region, if any did
 */
public record Formulation(
    ExpressionGraph graph,
    List<Placed> sources,
    List<Integer> objectives,
    List<ConstraintNode> constraints,
    Optional<Region> declared) {

  /** A formulation that says nothing of the set. */
  public Formulation(
      ExpressionGraph graph,
      List<Placed> sources,
      List<Integer> objectives,
      List<ConstraintNode> constraints) {
    this(graph, sources, objectives, constraints, Optional.empty());
  }

  /** The same functions, stated over this set. */
  public Formulation declaredOver(Region set) {
    boolean narrowed = constraints.stream().anyMatch(ConstraintNode::inRegion);
    return narrowed
        ? new Formulation(graph, sources, objectives, constraints, Optional.of(set))
        : this;
  }

  /** A source, with the index in u of each of its outputs. */
  public record Placed(Source source, List<Integer> slots) {}

  /**
   * The constraint that a node is at most 0, or equal to 0.
   *
   * @param inRegion whether the feasible set enforces it
   */
  public record ConstraintNode(String name, int node, boolean equality, boolean inRegion) {}

  /** Places the outputs of these sources one after another. */
  public static List<Placed> place(List<Source> sources) {
    List<Placed> placed = new ArrayList<>();
    int first = 0;
    for (Source source : sources) {
      int end = first + source.names().size();
      placed.add(new Placed(source, IntStream.range(first, end).boxed().toList()));
      first = end;
    }
    return placed;
  }

  /** A graph that has only its inputs so far: n variables, and the outputs of these sources. */
  public static ExpressionGraph inputs(int n, List<Placed> sources) {
    BitSet nonlinear = new BitSet();
    for (Placed each : sources) {
      if (!(each.source() instanceof Source.QuadraticForm form && form.linear())) {
        each.slots().forEach(slot -> nonlinear.set(n + slot));
      }
    }
    return new ExpressionGraph(n + outputs(sources), nonlinear);
  }

  /** The formulation whose objectives are the outputs of these sources, without constraints. */
  public static Formulation of(int n, List<Source> sources) {
    List<Placed> placed = place(sources);
    ExpressionGraph graph = inputs(n, placed);
    return new Formulation(
        graph, placed, IntStream.range(n, graph.inputs()).boxed().toList(), List.of());
  }

  private static int outputs(List<Placed> sources) {
    return sources.stream().mapToInt(each -> each.slots().size()).sum();
  }

  /** The number of variables. */
  public int n() {
    return graph.inputs() - outputs(sources);
  }

  /** The node of each constraint. */
  public List<Integer> constraintNodes() {
    return constraints.stream().map(ConstraintNode::node).toList();
  }

  /** These nodes as a function of x, which calls only the sources that they need. */
  public VectorFunction function(List<Integer> nodes, Box bounds) {
    return new Composition(this, nodes.stream().mapToInt(Integer::intValue).toArray(), bounds);
  }
}
