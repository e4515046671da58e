package org.mcondg.internal.drive.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;
import org.mcondg.internal.form.calls.FailureLog;
import org.mcondg.problem.Model;

/**
 * Code with gradients, called through a folder's journals while that is open. It is undefined where
 * it fails, if failures are skipped.
 */
final class GuardedCode implements Model {
  private final RunFolder folder;
  private final FailureLog log;
  private final Function values;
  private final Function gradients;

  GuardedCode(GradientCode code, RunFolder folder, FailureLog log) {
    this.folder = folder;
    this.log = log;
    values = new Function(RunFolder.VALUES, code::values);
    gradients = new Function(RunFolder.GRADIENTS, code::gradients);
  }

  @Override
  public void values(double[] x, double[] outputs) {
    System.arraycopy(values.at(x).outputsOrNaN(outputs.length), 0, outputs, 0, outputs.length);
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[] rows = gradients.at(x).outputsOrNaN(jacobian.length * x.length);
    for (int i = 0; i < jacobian.length; i++) {
      System.arraycopy(rows, i * x.length, jacobian[i], 0, x.length);
    }
  }

  private final class Function {
    private final String journal;
    private final BatchEvaluator direct;

    /** The objectives and the constraints ask for the same point in turn. */
    private @Nullable Call last;

    Function(String journal, UnaryOperator<double[]> code) {
      this.journal = journal;
      direct = (points, finished) -> points.forEach(x -> finished.accept(Call.make(code, x)));
    }

    /** Synchronized for the designs of a front, whose sensitivities call it later. */
    synchronized Call at(double[] x) {
      if (last == null || !Arrays.equals(last.x(), x)) {
        log.requireHope();
        Call[] made = new Call[1];
        folder
            .around(journal, direct)
            .evaluate(
                List.<double[]>of(x.clone()),
                call -> {
                  made[0] = call;
                  return true;
                });
        log.note(made[0]);
        last = made[0];
      }
      return last;
    }
  }
}
