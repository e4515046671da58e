package org.mcondg.internal.drive.run;

import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * The direction subproblem over the run's domain, with each gradient divided by its range Σⱼ |∂ⱼfᵢ|
 * (uⱼ − lⱼ) there. Its answer does not depend on the units of objectives or variables.
 */
public final class ScaledGradients {
  public final double[][] rows;

  /** What each gradient was divided by. */
  public final double[] scales;

  /** The point p that solves the subproblem. */
  public final double[] target;

  /** Each row's slope towards the target. */
  final double[] slopes;

  /** The largest of the slopes, θ̂, in [−1, 0]. */
  public double theta;

  private final Run run;
  private @Nullable Region region;
  private Region.@Nullable Oracle oracle;
  private int iteration = -1;

  ScaledGradients(Run run) {
    this.run = run;
    rows = new double[run.m][run.n];
    scales = new double[run.m];
    target = new double[run.n];
    slopes = new double[run.m];
  }

  /** Solves the subproblem again if the point or the domain has changed. */
  ScaledGradients update() {
    Region current = run.domain();
    if (oracle == null || region != current) {
      region = current;
      oracle = current.oracle(run.m);
    } else if (iteration == run.iteration) {
      return this;
    }
    iteration = run.iteration;
    Box bounds = current.bounds();
    for (int i = 0; i < run.m; i++) {
      double range = 0;
      for (int j = 0; j < run.n; j++) {
        range += Math.abs(run.jacobian[i][j]) * bounds.width(j);
      }
      if (!Double.isFinite(range)) {
        throw Undefined.gradient(run.problem, run.x, run.jacobian);
      }
      scales[i] = range > 0 ? range : 1;
      Vectors.divide(run.jacobian[i], scales[i], rows[i]);
    }
    theta = oracle.solve(rows, run.x, target, slopes);
    return this;
  }
}
