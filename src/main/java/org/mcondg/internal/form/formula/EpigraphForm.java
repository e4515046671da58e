package org.mcondg.internal.form.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.formula.ExpressionGraph.Constant;
import org.mcondg.internal.form.formula.ExpressionGraph.Step;
import org.mcondg.region.Box;

/**
 * Rewrites formulas without their convex kinks, exactly. Where a function to be kept low never
 * falls as max(a, b) rises, the max becomes a new variable t with t ≥ a and t ≥ b: no t above the
 * max can be better. Likewise |a| is max(a, −a), and a min on which the function falls gets t ≤ a
 * and t ≤ b. A norm of linear functions becomes a t that is at least the norm.
 *
 * <p>Each use of a node has a <i>sign</i>: 1 if a lower value of it is never worse, −1 if a higher
 * one is never worse, and 0 if it must stay exact. A first pass carries the signs from the outputs
 * down to the operands, and a second one copies each node for each sign with which it is used.
 */
public final class EpigraphForm {
  /** A node, used with a sign. */
  public record Use(int node, int sign) {}

  /**
   * A new variable t, between bounds. Its constraints are sign × t ≥ piece.sign × piece.node.
   *
   * @param kink the use of the node that it stands for
   */
  private record Auxiliary(Use kink, List<Use> pieces, double lower, double upper) {}

  /**
   * A node of the new graph that must be at most 0, to tie a new variable to its kink.
   *
   * @param norm the functions u, if the node is ‖u‖ minus the variable
   */
  public record Tie(int node, int variable, Optional<List<Affine>> norm) {}

  private final ExpressionGraph old;
  private final int n;
  private final Monotonicity monotonicity;

  /** How many steps and outputs read each node. */
  private final int[] readers;

  /** The uses that occur, by {@link #index}. */
  private final BitSet used = new BitSet();

  /** The uses whose sign was proved from the ranges of nodes, which must therefore be kept. */
  private final BitSet confined = new BitSet();

  private final Map<Integer, Auxiliary> byNode = new TreeMap<>();
  private final List<Auxiliary> auxiliaries;
  private boolean changed;

  private final ExpressionGraph graph;
  private final int[] copies;
  private final List<Tie> ties = new ArrayList<>();

  /** The operands of each norm that became a variable. */
  private final Map<Integer, List<Affine>> norms = new HashMap<>();

  /** Rewrites these outputs, for variables within these bounds. */
  public EpigraphForm(ExpressionGraph old, Box bounds, List<Use> outputs) {
    this.old = old;
    n = bounds.dimension();
    monotonicity = new Monotonicity(old, bounds);
    readers = countReaders(old, outputs);
    outputs.forEach(output -> use(output, false));
    for (int at = used.length() - 1; at >= 0; at = used.previousSetBit(at - 1)) {
      if (old.node(at / 3) instanceof Step step) {
        passSignDown(useAt(at), step);
      }
    }
    auxiliaries = List.copyOf(byNode.values());
    BitSet nonlinear = new BitSet();
    for (int input = n; input < old.inputs(); input++) {
      nonlinear.set(input + auxiliaries.size(), !old.isLinear(input));
    }
    graph = new ExpressionGraph(old.inputs() + auxiliaries.size(), nonlinear);
    copies = new int[3 * old.size()];
    Arrays.fill(copies, -1);
    for (int k = 0; k < auxiliaries.size(); k++) {
      copies[index(auxiliaries.get(k).kink())] = n + k;
    }
    for (int at = used.nextSetBit(0); at >= 0; at = used.nextSetBit(at + 1)) {
      if (copies[at] < 0) {
        copies[at] = copy(useAt(at));
      }
    }
    auxiliaries.forEach(this::addInequalities);
  }

  private static int[] countReaders(ExpressionGraph graph, List<Use> outputs) {
    int[] nodes = outputs.stream().mapToInt(Use::node).toArray();
    int[] readers = new int[graph.size()];
    Arrays.stream(nodes).forEach(node -> readers[node]++);
    for (int k : graph.stepsFor(nodes)) {
      if (graph.node(k) instanceof Step step) {
        readers[step.a()]++;
        readers[step.b()] += step.b() == step.a() ? 0 : 1;
      }
    }
    return readers;
  }

  private static int index(Use use) {
    return 3 * use.node() + use.sign() + 1;
  }

  private static Use useAt(int index) {
    return new Use(index / 3, index % 3 - 1);
  }

  private void use(Use use, boolean isConfined) {
    used.set(index(use));
    if (isConfined) {
      confined.set(index(use));
    }
  }

  private void passSignDown(Use use, Step step) {
    boolean isConfined = confined.get(index(use));
    Use only = onlyBranch(step);
    if (only != null) {
      changed = true;
      use(new Use(only.node(), use.sign() * only.sign()), isConfined);
    } else if (isConvexKink(use)) {
      changed = true;
      Auxiliary auxiliary = auxiliary(use, isConfined);
      byNode.put(use.node(), auxiliary);
      auxiliary.pieces().forEach(piece -> use(piece, false));
    } else if (use.sign() > 0 && isNorm(use.node())) {
      changed = true;
      byNode.put(use.node(), auxiliary(use, isConfined));
      use(new Use(use.node(), 0), false);
      passSignDown(new Use(use.node(), 0), step);
    } else {
      isConfined |= !isMonotoneEverywhere(step);
      use(new Use(step.a(), use.sign() * monotonicity.inA(step)), isConfined);
      use(new Use(step.b(), use.sign() * monotonicity.inB(step)), isConfined);
    }
  }

  /** A norm that stays clear of 0 within the bounds is smooth. */
  private boolean isNorm(int node) {
    if (monotonicity.least(node) <= 0) {
      Norms.operands(old, node, n).ifPresent(operands -> norms.put(node, operands));
    }
    return norms.containsKey(node);
  }

  /** The operand, with its factor ±1, that a kink equals throughout the bounds; or null. */
  private @Nullable Use onlyBranch(Step step) {
    int a = step.a();
    int b = step.b();
    boolean aAbove = monotonicity.least(a) >= monotonicity.most(b);
    boolean bAbove = monotonicity.least(b) >= monotonicity.most(a);
    return switch (step.operation()) {
      case ABS -> monotonicity.sign(a) == 0 ? null : new Use(a, monotonicity.sign(a));
      case MAX -> aAbove || bAbove ? new Use(aAbove ? a : b, 1) : null;
      case MIN -> aAbove || bAbove ? new Use(aAbove ? b : a, 1) : null;
      default -> null;
    };
  }

  private boolean isConvexKink(Use use) {
    return old.node(use.node()) instanceof Step step
        && onlyBranch(step) == null
        && switch (step.operation()) {
          case ABS, MAX -> use.sign() > 0;
          case MIN -> use.sign() < 0;
          default -> false;
        };
  }

  private boolean isMonotoneEverywhere(Step step) {
    return switch (step.operation()) {
      case ADD, SUBTRACT, MIN, MAX -> true;
      case MULTIPLY -> old.isConstant(step.a()) || old.isConstant(step.b());
      case DIVIDE -> old.isConstant(step.b());
      default -> false;
    };
  }

  /**
   * The variable for a kink. Its bounds are the kink's range if signs were proved from that. Else
   * they lie well outside it, where they give a scale but never bind beside the constraints.
   */
  private Auxiliary auxiliary(Use kink, boolean isConfined) {
    double lower = monotonicity.least(kink.node());
    double upper = monotonicity.most(kink.node());
    double margin = isConfined ? 0 : upper - lower;
    lower -= margin;
    upper += margin;
    List<Use> pieces = new ArrayList<>();
    for (Use piece : isConvexKink(kink) ? pieces(kink) : Set.of(new Use(kink.node(), 0))) {
      if (!(old.node(piece.node()) instanceof Constant constant)) {
        pieces.add(piece);
      } else if (kink.sign() > 0) {
        lower = Math.max(lower, piece.sign() * constant.value());
      } else {
        upper = Math.min(upper, -piece.sign() * constant.value());
      }
    }
    return new Auxiliary(kink, pieces, lower, upper);
  }

  /** The signed nodes whose max is the signed kink. A nested kink with no other reader joins it. */
  private Set<Use> pieces(Use kink) {
    Set<Use> pieces = new LinkedHashSet<>();
    Deque<Use> open = new ArrayDeque<>(List.of(kink));
    while (!open.isEmpty()) {
      Use next = open.pop();
      if (old.node(next.node()) instanceof Step step
          && isConvexKink(next)
          && (next.equals(kink) || readers[next.node()] == 1)) {
        open.push(new Use(step.b(), step.operation() == Operation.ABS ? -1 : next.sign()));
        open.push(new Use(step.a(), next.sign()));
      } else {
        pieces.add(next);
      }
    }
    return pieces;
  }

  private int copy(Use use) {
    if (old.node(use.node()) instanceof Constant constant) {
      return graph.constant(constant.value());
    }
    if (!(old.node(use.node()) instanceof Step step)) {
      return use.node() < n ? use.node() : use.node() + auxiliaries.size();
    }
    Use only = onlyBranch(step);
    if (only != null) {
      return times(only.sign(), node(new Use(only.node(), use.sign() * only.sign())));
    }
    return graph.apply(
        step.operation(),
        node(new Use(step.a(), use.sign() * monotonicity.inA(step))),
        node(new Use(step.b(), use.sign() * monotonicity.inB(step))));
  }

  private int times(int sign, int node) {
    return sign > 0 ? node : graph.apply(Operation.MULTIPLY, graph.constant(-1), node);
  }

  private void addInequalities(Auxiliary auxiliary) {
    int t = times(auxiliary.kink().sign(), node(auxiliary.kink()));
    for (Use piece : auxiliary.pieces()) {
      int exact = piece.sign() == 0 ? node(piece) : times(piece.sign(), node(piece));
      ties.add(
          new Tie(
              graph.apply(Operation.SUBTRACT, exact, t),
              node(auxiliary.kink()),
              Optional.ofNullable(norms.get(auxiliary.kink().node()))));
    }
  }

  /** Whether some kink was removed. */
  public boolean isChanged() {
    return changed;
  }

  /** The new graph. Its inputs are the variables, the auxiliary ones, and then the other inputs. */
  public ExpressionGraph graph() {
    return graph;
  }

  /** The node of the new graph for one of the outputs. */
  public int node(Use use) {
    return copies[index(use)];
  }

  /** The inequalities that tie the auxiliary variables. */
  public List<Tie> ties() {
    return List.copyOf(ties);
  }

  /** The graph that was rewritten. */
  public ExpressionGraph original() {
    return old;
  }

  /** For each auxiliary variable, the node of the old graph that it stands for. */
  public List<Integer> kinks() {
    return auxiliaries.stream().map(each -> each.kink().node()).toList();
  }

  /** The lower bound of each auxiliary variable, which may be infinite. */
  public double[] lower() {
    return auxiliaries.stream().mapToDouble(Auxiliary::lower).toArray();
  }

  /** The upper bound of each auxiliary variable, which may be infinite. */
  public double[] upper() {
    return auxiliaries.stream().mapToDouble(Auxiliary::upper).toArray();
  }
}
