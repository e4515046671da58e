package org.mcondg.internal.drive.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.descent.Conflicts;
import org.mcondg.internal.drive.descent.Descent;
import org.mcondg.internal.drive.descent.Restoration;
import org.mcondg.internal.drive.descent.Starts;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.form.calls.OverBudgetException;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.verify.PointVerdict;
import org.mcondg.internal.verify.PointVerifier;

/** One run of the default method: a feasible start, a {@link Descent}, and the account of both. */
public final class DefaultMethod {
  /** The number of starts from which a feasible point is looked for. */
  private static final int ATTEMPTS = 17;

  /** Attempt k goes 2^(k − NEAR) of the way from the start to a random point, or all the way. */
  private static final int NEAR = 5;

  private final Evaluator evaluator;
  private final Form form;
  private final StoppingTest test;
  private final RunLimits limits;
  private int iteration;
  private double stepSum;
  private boolean feasible;
  private List<String> confirmed = List.of();
  private @Nullable Halt halt;

  /** The point on which the run would end now. */
  private Visit kept;

  /** A point, with what is needed to report it without another evaluation. */
  private final class Visit {
    final double[] z;
    final double[] x;
    final double[] stated;
    double[] values = {};
    double[][] jacobian = {};
    double step;

    Visit(double[] z, double[] stated) {
      this.z = z;
      this.stated = stated;
      x = form.design(z);
    }

    Visit differentiated(double[] found) {
      values = found;
      jacobian = Arrays.stream(evaluator.jacobian(z)).map(double[]::clone).toArray(double[][]::new);
      return this;
    }

    double theta() {
      return jacobian.length == 0
          ? Double.NaN
          : Theta.of(form, evaluator.scaling().scales, z, values, jacobian);
    }

    Snapshot snapshot(double theta) {
      return new Snapshot(iteration, x.clone(), form.problem.minimized(stated), theta, step);
    }
  }

  /**
   * Evaluates the start, which must lie within the bounds, and is moved onto linear constraints.
   */
  public DefaultMethod(Evaluator evaluator, double[] start, StoppingTest test, RunLimits limits) {
    this.evaluator = evaluator;
    this.test = test;
    this.limits = limits;
    form = evaluator.form();
    double[] x = Starts.inRegion(evaluator.problem, start);
    kept = new Visit(evaluator.lift(x), evaluator.stated(x));
    evaluator.scaling().guess(kept.z);
    feasible = form.holdsExactly(kept.stated);
  }

  /** Runs until the verifier, the paper's test or a limit ends it. */
  public Ending run(boolean scalesObjectives) {
    Halt end;
    try {
      end = descend(scalesObjectives);
    } catch (OverBudgetException spent) {
      end = Halt.overBudget(evaluator.budget);
    }
    if (limits.isWatched() && !limits.hasShown()) {
      limits.show(kept.snapshot(Double.NaN));
    }
    return feasible
        ? new Ending(
            end.status, end.reason, kept.snapshot(kept.theta()), stepSum, binding(), List.of())
        : infeasible(end);
  }

  private Halt descend(boolean scalesObjectives) {
    if (form.statedSize == form.m) {
      Undefined.requireFinite(form.problem, kept.x, kept.stated);
    }
    double[] values = evaluator.values(kept.z);
    kept.differentiated(values);
    if (form.size == form.m && !Arrays.stream(kept.jacobian).allMatch(Vectors::isFinite)) {
      throw Undefined.gradient(form.problem, kept.x, kept.jacobian);
    }
    feasible = evaluator.isFeasible(kept.z, values);
    boolean goOn = arrive(kept, feasible);
    // On a small plain set, the bounds serve as scales until a descent shows otherwise.
    if (goOn
        && Vectors.isFinite(values)
        && (form.size > form.m
            || !form.set.rows.isEmpty()
            || form.set.isOpen()
            || form.n > PointVerifier.MOST_PROBED)) {
      evaluator.scaling().fit(kept.z, values, Scaling.unknownRanges(form.m));
    }
    if (!feasible && !(goOn && restore())) {
      return halt != null ? halt : new Halt(StopReason.INFEASIBLE, "");
    }

    // The paper's test may ask for more than the verifier would, and ends the run by itself.
    double tolerance =
        test.relative() ? test.tolerance() : Math.pow(StoppingTest.RELATIVE.tolerance(), 2);
    Descent descent =
        new Descent(
            evaluator,
            ScalarSolver.of(evaluator),
            Descent.all(form.m),
            tolerance,
            kept.z,
            kept.values,
            this::stepped);
    descent.scalesObjectives = scalesObjectives;
    Optional<PointVerdict> verdict = halt == null ? descent.run() : Optional.empty();
    if (verdict.isPresent() && !test.relative()) {
      verdict = descent.run(); // Gradients can lower θ further than values can show.
    }
    if (verdict.isEmpty()
        && test.relative()
        && Objects.requireNonNull(halt).status == StopReason.ITERATION_LIMIT) {
      verdict = Optional.of(descent.verdictAt(kept.z, kept.values)).filter(PointVerdict::passed);
    }
    return verdict
        .map(found -> Halt.after(found, test, form.problem))
        .orElseGet(() -> Objects.requireNonNull(halt));
  }

  private boolean restore() {
    Restoration restoration = new Restoration(evaluator, this::stepped);
    SplittableRandom random = new SplittableRandom(0);
    double[] start = kept.x;
    try {
      boolean found = restoration.search(k -> k == 0 ? start : restart(start, k, random), ATTEMPTS);
      if (found) {
        kept = visit(restoration.point, restoration.values);
        feasible = true;
      }
      confirmed = restoration.conflict;
      return found;
    } finally {
      if (!feasible && restoration.point.length > 0) {
        kept = new Visit(restoration.point, restoration.values);
      }
    }
  }

  private double[] restart(double[] start, int attempt, SplittableRandom random) {
    double[] x = Starts.sample(form.problem.region(), random);
    double share = Math.scalb(1.0, Math.min(0, attempt - NEAR));
    Arrays.setAll(x, j -> form.set.clip(j, start[j] + share * (x[j] - start[j])));
    return Starts.inRegion(form.problem, x);
  }

  private Visit visit(double[] z, double[] values) {
    return new Visit(z, form.isLifted() ? evaluator.stated(form.design(z)) : values)
        .differentiated(values);
  }

  private boolean stepped(double[] z, double[] values, boolean best) {
    if (!best && form.size == form.m) {
      // Without constraints to meet, a trace shows no objective rising.
      iteration++;
      kept.step = 0;
      return arrive(kept, false);
    }
    Visit visit = best || limits.isWatched() ? visit(z, values) : new Visit(z, values);
    visit.step = form.set.shareToEdge(kept.z, z);
    iteration++;
    stepSum += visit.step;
    kept =
        best || (!feasible && visit.jacobian.length > 0 && evaluator.isFeasible(z, values))
            ? visit
            : kept;
    return arrive(visit, best);
  }

  /** Shows a point, and tells whether the run may go on from it. */
  private boolean arrive(Visit visit, boolean best) {
    boolean tested = best && !test.relative();
    double theta = tested || limits.isWatched() ? visit.theta() : Double.NaN;
    if (limits.isWatched()) {
      limits.show(visit.snapshot(theta));
    }
    halt =
        tested && -theta <= test.tolerance()
            ? Halt.byThePapersTest(test)
            : limits.reached(iteration);
    return halt == null;
  }

  /** The nonlinear constraints that bind, by their names. */
  private List<String> binding() {
    return IntStream.range(form.m, Math.min(form.statedSize, kept.jacobian.length))
        .filter(
            c ->
                Feasibility.binds(
                    kept.stated[c],
                    SparseVector.viewOf(kept.jacobian[c]),
                    kept.z,
                    evaluator.scaling().scales))
        .mapToObj(form::name)
        .toList();
  }

  private Ending infeasible(Halt end) {
    for (int c = form.m; c < form.statedSize; c++) {
      if (!Double.isFinite(form.violation(kept.stated, c))) {
        throw Undefined.at(
            form.problem, "The constraint '" + form.name(c) + "' is " + kept.stated[c], kept.x);
      }
    }
    if (form.holdsExactly(kept.stated)) {
      Undefined.requireFinite(form.problem, kept.x, Arrays.copyOf(kept.stated, form.m));
    }
    List<String> conflicts = Conflicts.at(evaluator, List.of(), kept.x, kept.stated, confirmed);
    String names = "'" + String.join("', '", conflicts) + "'";
    String message =
        end.status != StopReason.INFEASIBLE
            ? "Infeasible: the run ended before it could meet " + names + ". " + end.reason
            : confirmed.isEmpty()
                ? "Infeasible: the search stalled before it could meet "
                    + names
                    + ". "
                    + Conflicts.UNCONFIRMED
                : "Infeasible: no design was found that meets "
                    + names
                    + (conflicts.size() == 1 ? " within the bounds" : " together")
                    + ". This one violates the constraints least. Relax a constraint, or widen the bounds."
                    + " If the constraints are not convex, another start may succeed.";
    return new Ending(
        StopReason.INFEASIBLE, message, kept.snapshot(Double.NaN), stepSum, List.of(), conflicts);
  }
}
