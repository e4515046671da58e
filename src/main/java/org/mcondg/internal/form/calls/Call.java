package org.mcondg.internal.form.calls;

import java.io.Serializable;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Failures;
import org.mcondg.internal.base.StartStream;

/**
 * One finished call of a user's function. Its arrays are never changed.
 *
 * @param outputs empty if the call failed
 * @param cause what a failed call threw, on one line, and otherwise the empty string
 * @param thrown the exception itself, unless the call succeeded or was read from a journal
 */
@SuppressWarnings("ArrayRecordComponent") // calls are compared by their keys
public record Call(double[] x, double[] outputs, String cause, @Nullable Throwable thrown)
    implements Serializable {
  /** Makes the call. Only an interruption or an error of the JVM is thrown on. */
  public static Call make(UnaryOperator<double[]> function, double[] x) {
    double[][] outputs = {{}};
    Throwable thrown = Failures.caught(() -> outputs[0] = function.apply(x));
    String cause = thrown == null ? "" : Failures.abridge(Failures.describe(thrown));
    return new Call(x, outputs[0], cause.replaceAll("\\R", " "), thrown);
  }

  /** A hash that identifies a point, so that a cache need not hold its coordinates. */
  public static UUID key(double[] x) {
    long first = 1;
    long second = 2;
    for (double coordinate : x) {
      long bits = Double.doubleToLongBits(coordinate + 0.0); // −0.0 becomes 0.0
      first = StartStream.mix(first + bits);
      second = StartStream.mix(second + first) ^ bits;
    }
    return new UUID(first, second);
  }

  /** The same call with its cause as text alone. */
  public Call withoutThrown() {
    return new Call(x, outputs, cause, null);
  }

  /** Whether the function threw. */
  public boolean failed() {
    return !cause.isEmpty();
  }

  /** The outputs, unless the call failed. */
  public double[] outputsOrThrow() {
    if (failed()) {
      throw thrown == null ? new IllegalStateException(cause) : Failures.unchecked(thrown);
    }
    return outputs;
  }

  /** The outputs, or this many NaNs if the call failed. */
  public double[] outputsOrNaN(int count) {
    if (!failed()) {
      return outputs;
    }
    double[] undefined = new double[count];
    Arrays.fill(undefined, Double.NaN);
    return undefined;
  }
}
