package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Variable;

/** A design at which the problem's code threw: see {@link FrontBuilder#skipFailures}. */
public final class Failure {
  private static final int SHOWN = 12;

  private final List<Variable> variables;
  private final double[] x;
  private final String cause;

  /** Takes ownership of x. */
  Failure(List<Variable> variables, double[] x, String cause) {
    this.variables = variables;
    this.x = x;
    this.cause = cause;
  }

  /** The values of the variables. */
  public double[] x() {
    return x.clone();
  }

  /** The class and message of what was thrown, on one line of at most 1,000 characters. */
  public String cause() {
    return cause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Failure failure
        && Arrays.equals(x, failure.x)
        && cause.equals(failure.cause);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(x);
  }

  @Override
  public String toString() {
    return IntStream.range(0, Math.min(x.length, SHOWN))
        .mapToObj(j -> String.format(Locale.ROOT, "%s = %.6g", variables.get(j).name(), x[j]))
        .collect(Collectors.joining(", ", "", (x.length > SHOWN ? ", …: " : ": ") + cause));
  }
}
