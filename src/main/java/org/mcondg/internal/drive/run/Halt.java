package org.mcondg.internal.drive.run;

import java.util.stream.Collectors;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.verify.PointVerdict;
import org.mcondg.problem.Problem;

/**
 * Why a run ends, in a word and in a sentence. A step throws one to end the run at the last
 * accepted point. There are two ways to success: the verifier's verdict, and the paper's test.
 */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final StopReason status;
  public final String reason;

  public Halt(StopReason status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  boolean isSuccess() {
    return status == StopReason.CONVERGED;
  }

  static Halt overBudget(Budget budget) {
    return new Halt(
        StopReason.EVALUATION_LIMIT,
        "Used up the limit of " + budget.limit + " evaluations. Raise maxEvaluations to go on.");
  }

  /** For a point at which |θ| is within the test's tolerance. */
  static Halt byThePapersTest(StoppingTest test) {
    return new Halt(StopReason.CONVERGED, test.message());
  }

  /** For a run that can go no further. */
  static Halt after(PointVerdict verdict, StoppingTest test, Problem problem) {
    if (verdict.passed() && test.relative()) {
      return new Halt(StopReason.CONVERGED, test.message());
    }
    String names =
        problem.objectives().stream()
            .map(each -> "'" + each.name() + "'")
            .collect(Collectors.joining(" or "));
    return new Halt(
        StopReason.STALLED,
        switch (verdict.finding) {
          case STATIONARY, HIDDEN -> StallDiagnosis.ROUNDING;
          case NOT_SMOOTH, IMPROVABLE, INFEASIBLE ->
              "Stalled: the point is not stationary, but no step improves it. "
                  + names
                  + (problem.constraints().isEmpty() ? "" : " or a constraint")
                  + " may be noisy, undefined or not smooth here, or its gradient wrong, which GradientCheck can tell"
                  + (problem.constraints().isEmpty()
                      ? "."
                      : "; or constraints may meet in a cusp.");
        });
  }
}
