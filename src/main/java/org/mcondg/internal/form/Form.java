package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.formula.Convexity;
import org.mcondg.internal.form.formula.EpigraphForm;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Region;

/**
 * A problem compiled for the solvers and the verifier: a {@link ConvexSet}, and one function of z
 * that gives the m minimised objectives and then the other constraints.
 *
 * <p>The point z is the design x, followed by a variable for each convex kink (see {@link
 * EpigraphForm}). The functions that the user stated come first, and those that tie the kinks'
 * variables last. Without kinks, z is x.
 */
public final class Form {
  /** A step's time grows with the cube of the rows that bind, so more kinks stay as they are. */
  private static final int MOST_LIFTED = 2000;

  public final Problem problem;
  public final int m;

  /** The number of the user's variables. */
  public final int n;

  public final ConvexSet set;

  /** The number of functions. */
  public final int size;

  /** The number of the user's own functions. */
  public final int statedSize;

  /** For each function, whether it is an equality constraint. */
  public final boolean[] equalities;

  /** The user's functions of x, and then the value of each kink. */
  final VectorFunction stated;

  /** The functions of z. Only a model that costs nothing may be called without an evaluator. */
  public final VectorFunction smooth;

  private final Formulation formulation;
  private final List<Formulation.ConstraintNode> constraints;
  private @Nullable Boolean convex;

  private Form(
      Problem problem, List<Limit> limits, Region region, boolean withLinear, boolean lifts) {
    this.problem = problem;
    m = problem.m();
    n = problem.n();
    formulation = withLimits(problem, limits);
    constraints =
        formulation.constraints().stream().filter(c -> withLinear || !c.inRegion()).toList();
    statedSize = m + constraints.size();
    List<EpigraphForm.Use> outputs = outputs();
    List<Integer> nodes = new ArrayList<>(outputs.stream().map(EpigraphForm.Use::node).toList());
    Optional<Epigraph> epigraph =
        lifts
            ? Epigraph.of(formulation, outputs, region).filter(e -> e.inequalities() <= MOST_LIFTED)
            : Optional.empty();
    epigraph.ifPresent(lifted -> nodes.addAll(lifted.kinks()));
    ExpressionGraph graph = epigraph.map(Epigraph::statedGraph).orElse(formulation.graph());
    Model plain = problem.minimizedModel();
    stated =
        nodes.size() == m
            ? VectorFunction.of(plain::values, plain::jacobian)
            : minimized(
                new Formulation(graph, formulation.sources(), List.of(), List.of())
                    .function(nodes, problem.region().bounds()));
    smooth = epigraph.map(lifted -> minimized(lifted.function)).orElse(stated);
    set = epigraph.map(lifted -> lifted.set).orElseGet(() -> ConvexSet.of(region));
    size = epigraph.map(lifted -> lifted.size).orElse(statedSize);
    equalities = new boolean[size];
    for (int c = m; c < statedSize; c++) {
      equalities[c] = constraints.get(c - m).equality();
    }
  }

  /** The form whose set holds the linear constraints. Limits follow the other constraints. */
  public static Form of(Problem problem, List<Limit> limits) {
    return new Form(problem, limits, problem.region(), false, true);
  }

  /** The same with any kinks left as they are. */
  public static Form asStated(Problem problem, List<Limit> limits) {
    return new Form(problem, limits, problem.region(), false, false);
  }

  /**
   * The form whose set is the one that the user declared, and in which every constraint is a
   * function. Its multipliers belong to constraints and bounds that the user can name.
   */
  public static Form asDeclared(Problem problem, List<Limit> limits) {
    return new Form(problem, limits, Structure.declaredRegion(problem), true, true);
  }

  private static Formulation withLimits(Problem problem, List<Limit> limits) {
    Formulation given = Structure.formulation(problem);
    if (limits.isEmpty()) {
      return given;
    }
    ExpressionGraph graph = given.graph().copy();
    List<Formulation.ConstraintNode> all = new ArrayList<>(given.constraints());
    for (Limit limit : limits) {
      double sign = limit.sign() * problem.objectives().get(limit.objective()).sign();
      int node = graph.excess(sign, given.objectives().get(limit.objective()), limit.bound());
      all.add(new Formulation.ConstraintNode(limit.name(), node, false, false));
    }
    return new Formulation(graph, given.sources(), given.objectives(), all, given.declared());
  }

  private List<EpigraphForm.Use> outputs() {
    List<EpigraphForm.Use> outputs = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      int sign = (int) problem.objectives().get(i).sign();
      outputs.add(new EpigraphForm.Use(formulation.objectives().get(i), sign));
    }
    constraints.forEach(c -> outputs.add(new EpigraphForm.Use(c.node(), c.equality() ? 0 : 1)));
    return outputs;
  }

  private VectorFunction minimized(VectorFunction function) {
    int[] maximized =
        IntStream.range(0, m).filter(i -> problem.objectives().get(i).maximized()).toArray();
    return VectorFunction.of(
        (z, values) -> {
          function.values(z, values);
          for (int i : maximized) {
            values[i] = -values[i];
          }
        },
        (z, jacobian) -> {
          function.jacobian(z, jacobian);
          for (int i : maximized) {
            Vectors.divide(jacobian[i], -1, jacobian[i]);
          }
        });
  }

  /** The number of entries of z. */
  public int dimension() {
    return set.dimension();
  }

  /** Whether the smooth functions differ from the stated ones. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isLifted() {
    return smooth != stated;
  }

  /** What the user calls one of the stated functions. */
  public String name(int function) {
    return function < m
        ? problem.objectives().get(function).name()
        : constraints.get(function - m).name();
  }

  /** By how much these values break one constraint. */
  public double violation(double[] values, int function) {
    return Feasibility.violation(values[function], equalities[function]);
  }

  /** Whether every stated constraint holds exactly, which can be told without a gradient. */
  public boolean holdsExactly(double[] values) {
    for (int c = m; c < statedSize; c++) {
      if (violation(values, c) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The design within z, moved into a ball if it lies outside. */
  public double[] design(double[] z) {
    return isLifted() ? Epigraph.drop(z, problem.region()) : z;
  }

  /**
   * Whether every minimised objective and every inequality is proved convex, and every equality is
   * linear. A dense quadratic is factorised the first time, in n³/6 multiplications.
   */
  public boolean isConvex() {
    if (convex == null) {
      Convexity proof = new Convexity(formulation.graph(), problem.region().bounds());
      outputs().forEach(output -> proof.claim(output.node(), output.sign()));
      Map<Integer, Source> byInput = new HashMap<>();
      formulation.sources().forEach(each -> byInput.put(n + each.slots().get(0), each.source()));
      convex =
          proof.isProved(
              (input, sign) ->
                  byInput.get(input) instanceof Source.QuadraticForm form
                      && form.convexTimes().test(sign));
    }
    return convex;
  }
}
