package org.mcondg.internal.drive.run;

/**
 * The choice of a stopping test, and its tolerance.
 *
 * @param relative whether the verifier judges, or the paper's |θ| ≤ ε
 * @param message the message of success, kept because formatting it for each run is slow
 */
public record StoppingTest(boolean relative, double tolerance, String message) {
  /** The paper's test, with the paper's ε. */
  public static final StoppingTest PAPER = of(false, 1e-5);

  /** The verifier's test, near what double precision allows. */
  public static final StoppingTest RELATIVE = of(true, 1e-12);

  public static StoppingTest of(boolean relative, double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "The tolerance is " + tolerance + ". Give a finite number that is not negative.");
    }
    String measure =
        relative ? "the point is stationary in every variable, to a relative " : "|θ| is at most ";
    return new StoppingTest(relative, tolerance, "Converged: " + measure + tolerance + ".");
  }
}
