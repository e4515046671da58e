package org.mcondg.solver;

/**
 * A stopping test.
 *
 * @param relative whether it reads θ of the scaled gradients, or the paper's θ
 * @param aim a run ends as soon as the measure is this small
 * @param enough a run that can go no further has still converged if the measure is this small
 * @param reached the message at the aim, kept because formatting it for each run is slow
 */
record Stop(boolean relative, double aim, double enough, String reached) {
  private Stop(boolean relative, double aim, double enough) {
    this(relative, aim, enough, describe(relative, aim));
  }

  /** The paper's ε. */
  static final Stop PAPER = new Stop(false, 1e-5, 1e-5);

  /** Values resolve a stationary point to about 10⁻⁸, so the aim is not always in reach. */
  static final Stop UNIT_FREE = new Stop(true, 1e-10, 1e-6);

  static Stop at(boolean relative, double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "The tolerance is " + tolerance + ". Give a finite number that is not negative.");
    }
    return new Stop(relative, tolerance, tolerance);
  }

  boolean isReached(Run run) {
    return relative ? run.scaled().hasSettled(aim) : -run.theta() <= aim;
  }

  boolean isCloseEnough(Run run, boolean stuck) {
    return relative && (stuck ? run.scaled().isWithin(enough) : run.scaled().hasSettled(enough));
  }

  String closeEnough() {
    return describe(relative, enough);
  }

  private static String describe(boolean relative, double tolerance) {
    return "Converged: "
        + (relative ? "the relative |θ|" : "|θ|")
        + " is at most "
        + tolerance
        + ".";
  }
}
