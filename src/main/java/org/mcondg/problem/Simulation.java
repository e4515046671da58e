package org.mcondg.problem;

import java.io.Serializable;

/**
 * Code that computes several outputs of a design in one call, without derivatives.
 *
 * <p>It may be called from several threads at once. It is serializable so that a lambda can be sent
 * to a cluster; on one machine it may capture anything.
 *
 * @see ProblemBuilder#simulation(Simulation, String...)
 */
@FunctionalInterface
public interface Simulation extends Serializable {
  /**
   * The outputs at x, in the order of their names, with NaN for one that is undefined there.
   *
   * @param x a copy of the variables, in the order declared
   * @throws Exception if the call fails; a checked one reaches the caller as the cause of an
   *     unchecked one
   */
  double[] run(double[] x) throws Exception;
}
