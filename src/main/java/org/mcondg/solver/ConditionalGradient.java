package org.mcondg.solver;

import org.mcondg.internal.drive.run.Algorithm;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.Termination;
import org.mcondg.step.StepRule;

/**
 * MCondG, the multiobjective conditional gradient method: Algorithm 1 of Chen, Zhao, Tang and Yang.
 * With {@link StepRule#adaptive} it is their AS, and with {@link StepRule#tight} their TAS.
 */
record ConditionalGradient(StepRule stepRule) implements Algorithm {
  @Override
  public void descend(Run run, Termination termination) {
    StepRule rule = stepRule.forRun();
    Segment line = new Segment(run);
    double[] p = run.target;
    while (true) {
      double theta = run.solveSubproblem(); //           p(xᵏ) and θ(xᵏ)
      if (termination.isDue() || theta == 0) { //        until |θ(xᵏ)| ≤ ε
        return;
      }
      double t = rule.step(line.towards(p, theta)); //   tₖ, along dᵏ = p(xᵏ) − xᵏ
      run.between(p, t, run.next); //                    xᵏ⁺¹ = xᵏ + tₖ dᵏ
      if (!line.admits(t)) {
        return;
      }
      run.moveToNext(t, line.knownValues(t)); //         k ← k + 1
    }
  }
}
