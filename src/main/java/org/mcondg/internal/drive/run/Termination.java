package org.mcondg.internal.drive.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.drive.descent.Descent;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.calls.OverBudgetException;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.verify.PointVerdict;

/**
 * Decides when an {@link Algorithm} stops, and why: by the stopping test, by one of the {@link
 * RunLimits}, for want of a step, or by a {@link Halt} within a step.
 */
public final class Termination {
  private final Run run;
  private final StoppingTest test;
  private final RunLimits limits;

  /** Asks the verifier, if that is the test. It takes no step. */
  private @Nullable Descent verifier;

  /** Verifying costs calls, so after a rejection it waits for a quarter as many steps again. */
  private int nextVerified;

  private @Nullable Halt end;

  public Termination(Run run, StoppingTest test, RunLimits limits) {
    this.run = run;
    this.test = test;
    this.limits = limits;
  }

  private static Descent verifier(Run run, StoppingTest test) {
    Evaluator evaluator = run.evaluator;
    evaluator.recall(run.x, run.values(), run.jacobian);
    double[] start = evaluator.lift(run.x.clone());
    evaluator.scaling().guess(start);
    return new Descent(
        evaluator,
        ScalarSolver.of(evaluator),
        Descent.all(run.m),
        test.tolerance(),
        start,
        new double[0],
        (z, values, best) -> false);
  }

  /** Runs an algorithm until it stops. */
  public Ending endingOf(Algorithm algorithm) {
    Halt halt;
    try {
      if (!run.isDifferentiated) {
        observe();
        throw new OverBudgetException();
      }
      verifier = test.relative() ? verifier(run, test) : null;
      algorithm.descend(run, this);
      halt =
          end != null
              ? end
              : verified()
                  .orElseGet(() -> new Halt(StopReason.STALLED, StallDiagnosis.explain(run)));
      if (halt.isSuccess() && run.divergence != null) {
        run.divergence.checkEnd(run.evaluator, run.x, true);
      }
    } catch (Halt thrown) {
      halt = thrown;
    } catch (OverBudgetException spent) {
      halt = Halt.overBudget(run.evaluator.budget);
    }
    return new Ending(halt.status, halt.reason, run.snapshot(), run.stepSum, List.of(), List.of());
  }

  /** Whether the run ends at its current point. An algorithm asks once at each point. */
  public boolean isDue() {
    observe();
    if (!test.relative()) {
      end =
          -run.theta() <= test.tolerance()
              ? Halt.byThePapersTest(test)
              : limits.reached(run.iteration);
      return end != null;
    }
    Halt limit = limits.reached(run.iteration);
    boolean last = limit != null && limit.status == StopReason.ITERATION_LIMIT;
    end = (last || seemsStationary() ? verified() : Optional.<Halt>empty()).orElse(limit);
    return end != null;
  }

  /** Near an objective's own minimum the scaled θ stays large, but the steps grow short. */
  private boolean seemsStationary() {
    double small = Math.sqrt(test.tolerance());
    return run.iteration >= nextVerified
        && (-run.scaled().theta <= small || (run.iteration > 0 && run.lastStep <= small));
  }

  private Optional<Halt> verified() {
    if (verifier == null) {
      return Optional.empty();
    }
    run.evaluator.recall(run.x, run.values(), run.jacobian);
    nextVerified = run.iteration + 1 + run.iteration / 4;
    double[] z = run.evaluator.lift(run.x.clone());
    return Optional.of(verifier.verdictAt(z, run.evaluator.values(z)))
        .filter(PointVerdict::passed)
        .map(verdict -> Halt.after(verdict, test, run.problem));
  }

  private void observe() {
    if (limits.isWatched()) {
      limits.show(run.snapshot());
    }
  }
}
