package org.mcondg.bench;

import java.util.SplittableRandom;
import org.mcondg.step.Surrogate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The TAS step on its hardest kind of case, in which every gᵢ is a piece of the envelope. */
@State(Scope.Thread)
public class StepBenchmark {
  @Param({"10", "1000", "100000"})
  public int m;

  private Surrogate surrogate;

  @Setup
  public void draw() {
    double[] touches = new SplittableRandom(1).doubles(m).toArray();
    double[] slopes = new double[m];
    double[] curvatures = new double[m];
    for (int i = 0; i < m; i++) {
      slopes[i] = -1 - touches[i] * touches[i];
      curvatures[i] = 4 * touches[i];
    }
    surrogate = Surrogate.of(slopes, curvatures);
  }

  @Benchmark
  public double ours() {
    return surrogate.tightStep();
  }

  @Benchmark
  public double enumeration() {
    return surrogate.best().t();
  }
}
