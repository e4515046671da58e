package org.mcondg.internal.drive.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.internal.form.Limit;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/**
 * A problem with models in place of the user's code, and its formulas kept exact. Code with
 * gradients is modelled too, since it may be as costly as the black box.
 *
 * <p>Its values are the minimised objectives, the constraints, and last a constraint that calls
 * succeed. That one models a label, which is 1 where a call failed and −1 elsewhere.
 */
final class Emulator implements Model {
  /** The models' uncertainty is represented by this odd number of equally likely cases. */
  static final int SCENARIOS = 17;

  /** The objectives and constraints, for the current outputs. */
  final Form functions;

  /** The number of values. */
  final int size;

  private final Optional<GradientCode> code;
  private final int[] used;
  private final OutputModel[] models;
  private OutputModel failure;
  private Extent extent;

  // The real calls, by their number.
  private final List<double[]> designs = new ArrayList<>();
  private final List<double[]> observed = new ArrayList<>();
  private final BitSet failed = new BitSet();
  private final BitSet undefined = new BitSet();
  private BitSet penalized = new BitSet();

  /** For each model, its error in each scenario, in standard deviations. The first is 0. */
  private final double[][] errors;

  // What the formulas read: the outputs of the black box, and then those of the other code.
  private final double[] outputs;
  private final double[][] gradients;

  Emulator(Problem problem, BlackBox box, List<Limit> limits) {
    int n = problem.n();
    code = GradientCode.of(problem);
    outputs = new double[box.size() + code.map(other -> other.names().size()).orElse(0)];
    gradients = new double[outputs.length][n];
    used =
        IntStream.concat(
                Arrays.stream(box.usedOutputs()), IntStream.range(box.size(), outputs.length))
            .toArray();
    models = Arrays.stream(used).mapToObj(k -> new OutputModel(n)).toArray(OutputModel[]::new);
    failure = new OutputModel(n);
    extent = new Extent(new double[n]);
    errors = new double[used.length + 1][];
    Arrays.setAll(errors, k -> normalQuantiles());
    Problem withoutCode = code.map(other -> other.over(new Outputs(box.size()))).orElse(problem);
    Problem modelled = BlackBox.of(withoutCode).orElseThrow().over(new Outputs(0));
    functions = Form.asStated(modelled, limits);
    size = functions.size + 1;
  }

  /** Gives the formulas the current outputs, from some index on. */
  private final class Outputs implements Model {
    private final int first;

    Outputs(int first) {
      this.first = first;
    }

    @Override
    public void values(double[] x, double[] values) {
      System.arraycopy(outputs, first, values, 0, values.length);
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      for (int k = 0; k < jacobian.length; k++) {
        System.arraycopy(gradients[first + k], 0, jacobian[k], 0, x.length);
      }
    }
  }

  private static double[] normalQuantiles() {
    return IntStream.range(0, SCENARIOS)
        .mapToDouble(s -> (0.5 + (s + SCENARIOS / 2) % SCENARIOS) / SCENARIOS)
        .map(new NormalDistribution(0, 1)::inverseCumulativeProbability)
        .toArray();
  }

  /** Notes a real call of the black box, and runs any other code there. */
  void observe(double[] x, double[] called) {
    double[] real =
        code.map(other -> MathArrays.concatenate(called, other.values(x))).orElse(called);
    // A formula could hide that the call failed.
    failed.set(designs.size(), Arrays.stream(called).allMatch(Double::isNaN));
    designs.add(x);
    observed.add(real);
  }

  /**
   * Gives the calls observed to the models and the history. Both start over if these calls change
   * the verdict on whether an earlier one returned a penalty.
   */
  void learn(History history) {
    BitSet current = Penalties.among(observed, used, this::valuesOfCall);
    if (!current.get(0, history.all.size()).equals(penalized)) {
      history.clear();
      Arrays.setAll(models, k -> new OutputModel(designs.get(0).length));
      failure = new OutputModel(designs.get(0).length);
    }
    penalized = current;
    for (int call = history.all.size(); call < designs.size(); call++) {
      double[] real = observed.get(call);
      Point point = new Point(designs.get(call), valuesOfCall(real, call), functions.m);
      if (failed.get(call) || penalized.get(call)) {
        Arrays.fill(point.values, Double.NaN);
      }
      for (int k = 0; k < used.length; k++) {
        models[k].add(point.x, penalized.get(call) ? Double.NaN : real[used[k]]);
      }
      failure.add(point.x, point.isDefined() ? -1 : 1);
      undefined.set(call, !point.isDefined());
      history.add(point);
    }
  }

  private double[] valuesOfCall(double[] given, int call) {
    System.arraycopy(given, 0, outputs, 0, outputs.length);
    return formulas(designs.get(call));
  }

  private double[] formulas(double[] x) {
    double[] values = new double[functions.size];
    functions.smooth.values(x, values);
    return values;
  }

  /** Whether x meets the constraints that need no call. */
  boolean mayBeFeasible(double[] x) {
    Arrays.fill(outputs, Double.NaN);
    return Arrays.stream(formulas(x)).skip(functions.m).noneMatch(value -> value > 0);
  }

  /** Fits the models, and shuffles the scenarios into a new Latin hypercube. */
  void fit(Extent extent, SplittableRandom random) {
    this.extent = extent;
    for (OutputModel model : models) {
      model.fit(extent);
    }
    failure.fit(extent);
    for (double[] each : errors) {
      for (int s = SCENARIOS - 1; s > 1; s--) {
        int other = 1 + random.nextInt(s);
        double swapped = each[s];
        each[s] = each[other];
        each[other] = swapped;
      }
    }
  }

  Forecast forecast(double[] x) {
    double[][] predictions = new double[used.length][];
    for (int k = 0; k < used.length; k++) {
      predictions[k] = models[k].quantiles(x, errors[k]);
    }
    double[] labels = failure.quantiles(x, errors[used.length]);
    double[][] scenarios = new double[SCENARIOS][size];
    for (int s = 0; s < SCENARIOS; s++) {
      for (int k = 0; k < used.length; k++) {
        outputs[used[k]] = predictions[k][s];
      }
      functions.smooth.values(x, scenarios[s]);
      scenarios[s][size - 1] = labels[s];
    }
    return new Forecast(x, scenarios, chanceOfSuccess(x));
  }

  /**
   * The share of the calls that succeeded, each weighed by its distance to the power −4 (Shepard's
   * interpolation). The model of the label would take a small area of failures for noise.
   */
  private double chanceOfSuccess(double[] x) {
    if (undefined.isEmpty()) {
      return 1;
    }
    double succeeded = 0;
    double all = 0;
    for (int call = 0; call < designs.size(); call++) {
      double squared = extent.squaredDistance(x, designs.get(call)) + 1e-20;
      double weight = 1 / (squared * squared);
      succeeded += undefined.get(call) ? 0 : weight;
      all += weight;
    }
    return succeeded / all;
  }

  @Override
  public void values(double[] x, double[] values) {
    for (int k = 0; k < used.length; k++) {
      outputs[used[k]] = models[k].median(x);
    }
    functions.smooth.values(x, values);
    values[size - 1] = failure.median(x);
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    for (int k = 0; k < used.length; k++) {
      outputs[used[k]] = models[k].linearize(x, gradients[used[k]]);
    }
    functions.smooth.jacobian(x, jacobian);
    failure.linearize(x, jacobian[size - 1]);
  }

  /** Whether these values are all finite, and meet the constraints. */
  boolean isFeasible(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i]) || (i >= functions.m && values[i] > 0)) {
        return false;
      }
    }
    return true;
  }
}
