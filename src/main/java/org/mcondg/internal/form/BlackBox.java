package org.mcondg.internal.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.diff.DifferenceJacobian;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Formulation.Placed;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/**
 * All the parts of a problem that give values alone, as one function with several outputs. One call
 * runs each part once. A cache, a journal, threads or a fitted model can stand between these calls
 * and the problem's formulas: see {@link #over}.
 */
public final class BlackBox {
  private final Problem problem;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> slots = new ArrayList<>();
  private final List<Placed> otherSources = new ArrayList<>();
  private final JointCall function;
  private final BoundsGuard guard;

  private BlackBox(Problem problem) {
    this.problem = problem;
    List<Function<double[], double[]>> calls = new ArrayList<>();
    for (Placed each : Structure.formulation(problem).sources()) {
      if (each.source() instanceof Source.ValuesOnly part) {
        names.addAll(part.names());
        slots.addAll(each.slots());
        calls.add(part.call());
      } else {
        otherSources.add(each);
      }
    }
    function = new JointCall(calls);
    guard = new BoundsGuard(problem.region(), j -> problem.variables().get(j).name());
  }

  /** The black-box parts of a problem, if it has any. */
  public static Optional<BlackBox> of(Problem problem) {
    boolean any =
        Structure.formulation(problem).sources().stream()
            .anyMatch(each -> each.source() instanceof Source.ValuesOnly);
    return any ? Optional.of(new BlackBox(problem)) : Optional.empty();
  }

  /** The number of outputs. */
  public int size() {
    return names.size();
  }

  /** The names of the outputs, in order. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** The indices of the outputs that some objective or constraint depends on. */
  public int[] usedOutputs() {
    Formulation formulation = Structure.formulation(problem);
    BitSet needed =
        formulation
            .graph()
            .neededFor(
                Stream.concat(
                        formulation.objectives().stream(), formulation.constraintNodes().stream())
                    .mapToInt(Integer::intValue)
                    .toArray());
    return IntStream.range(0, size()).filter(k -> needed.get(problem.n() + slots.get(k))).toArray();
  }

  /**
   * Every output at x, in the user's own sign, in a new array. It keeps to the bounds as a
   * problem's minimised model does, and passes on whatever the user's code throws.
   */
  public double[] call(double[] x) {
    double[] inside = guard.admit(x);
    if (inside != null) {
      return function.apply(inside);
    }
    double[] undefined = new double[size()];
    Arrays.fill(undefined, Double.NaN);
    return undefined;
  }

  /** The call without its check of the bounds. It is serializable if the user's functions are. */
  public Function<double[], double[]> function() {
    return function;
  }

  /** The same problem with another {@link #function}, such as one that runs on a cluster. */
  public Problem calling(Function<double[], double[]> other) {
    return replacedBy(new Source.ValuesOnly(names(), other));
  }

  /** The function, if it has its own way to make a batch of calls. */
  public Optional<BatchEvaluator> ownEvaluator() {
    return function.parts().size() == 1 && function.parts().get(0) instanceof BatchEvaluator own
        ? Optional.of(own)
        : Optional.empty();
  }

  /**
   * The same problem with the outputs, and their Jacobian, taken from a substitute. It has no black
   * box. Its objectives and its constraints each ask the substitute, which may want to cache.
   */
  public Problem over(Model outputs) {
    VectorFunction code = VectorFunction.of(outputs::values, outputs::jacobian);
    return replacedBy(new Source.Differentiable(names(), code));
  }

  private Problem replacedBy(Source source) {
    return Structure.withSources(problem, otherSources, new Placed(source, slots));
  }

  /**
   * A substitute for {@link #over} that takes finite differences, and asks for its points in
   * batches: x, then the rest of the {@link #stencil}, then any that other steps need.
   *
   * @param batch gives the outputs at each point of a list, in order, and NaN where a call failed
   */
  public Model differenced(UnaryOperator<List<double[]>> batch) {
    return new Model() {
      @Override
      public void values(double[] x, double[] values) {
        System.arraycopy(at(x), 0, values, 0, size());
      }

      @Override
      public void jacobian(double[] x, double[][] jacobian) {
        new DifferenceJacobian(x, at(x), problem.region().bounds()).writeInBatches(batch, jacobian);
      }

      private double[] at(double[] x) {
        return batch.apply(List.<double[]>of(x.clone())).get(0);
      }
    };
  }

  /** The points that a Jacobian at x needs at the least: x, and two for each free variable. */
  public List<double[]> stencil(double[] x) {
    List<double[]> points = new ArrayList<>();
    points.add(x.clone());
    points.addAll(DifferenceJacobian.firstBatch(x, problem.region().bounds()));
    return points;
  }

  /** Holds the user's functions and nothing else of the problem, so that it can be serialized. */
  private record JointCall(List<Function<double[], double[]>> parts)
      implements Function<double[], double[]>, Serializable {
    @Override
    public double[] apply(double[] x) {
      return MathArrays.concatenate(
          parts.stream().map(part -> part.apply(x)).toArray(double[][]::new));
    }
  }
}
