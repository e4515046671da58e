package org.mcondg.internal.drive.run;

/**
 * The choice of a stopping test and its tolerances, which {@link Termination} applies.
 *
 * @param relative whether it is the {@link RelativeTest}, or the paper's |θ| ≤ ε
 * @param tolerance a run ends as soon as the measure is this small
 * @param acceptable a run that can go no further has still converged if the measure is this small
 * @param message the message at the tolerance, kept because formatting it for each run is slow
 */
public record StoppingTest(boolean relative, double tolerance, double acceptable, String message) {
  /** The paper's test, with the paper's ε. */
  public static final StoppingTest PAPER = of(false, 1e-5);

  /** Values resolve a stationary point to about 10⁻⁸, so the tolerance is not always in reach. */
  public static final StoppingTest RELATIVE =
      new StoppingTest(true, 1e-10, 1e-6, describe(true, 1e-10));

  public static StoppingTest of(boolean relative, double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "The tolerance is " + tolerance + ". Give a finite number that is not negative.");
    }
    return new StoppingTest(relative, tolerance, tolerance, describe(relative, tolerance));
  }

  public String acceptableMessage() {
    return describe(relative, acceptable);
  }

  private static String describe(boolean relative, double tolerance) {
    return "Converged: "
        + (relative ? "the relative |θ|" : "|θ|")
        + " is at most "
        + tolerance
        + ".";
  }
}
