package org.mcondg.experiment;

import org.mcondg.internal.base.Failures;
import org.mcondg.internal.base.StartStream;
import org.mcondg.internal.data.store.RoundedChecksum;
import org.mcondg.internal.form.Structure;
import org.mcondg.problem.Problem;

/**
 * Tells apart two problems of one name, as when a notebook cell was edited between two parts of a
 * study. It hashes the bounds, the constants, one point of the set, and F and any nonlinear
 * constraints at that point.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String of(Problem problem) {
    RoundedChecksum fingerprint = new RoundedChecksum();
    for (int j = 0; j < problem.n(); j++) {
      fingerprint.add(problem.region().bounds().lower(j), problem.region().bounds().upper(j));
    }
    problem.lipschitz().ifPresent(constants -> fingerprint.add(constants.values()));
    double[] x = problem.region().sample(new StartStream(0, -1));
    fingerprint.add(x);
    Failures.caught(() -> fingerprint.add(problem.values(x)));
    if (Structure.hasNonlinearConstraints(problem)) {
      double[] constraints = new double[problem.constraints().size()];
      Failures.caught(() -> problem.constraintModel().values(x, constraints));
      fingerprint.add(constraints);
    }
    return fingerprint.toString();
  }
}
