package org.mcondg.internal.drive.automatic;

import org.mcondg.internal.drive.run.Algorithm;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.Termination;
import org.mcondg.internal.drive.run.WorkingSet;

/** The loop of the default method: an {@link ActiveSetStep} within the {@link WorkingSet}. */
public record Automatic(boolean scaling, boolean awaySteps, boolean quasiNewton)
    implements Algorithm {
  /** Whether no ingredient is left out. */
  public boolean isWhole() {
    return scaling && awaySteps && quasiNewton;
  }

  @Override
  public void descend(Run run, Termination termination) {
    WorkingSet workingSet = run.workingSet();
    ActiveSetStep step = new ActiveSetStep(run, this);
    run.checkConstraints();
    while (!termination.isDue()) {
      while (!run.returnToConstraints() && !step.takeIn(workingSet.region())) {
        if (!workingSet.revise(run)) {
          return;
        }
      }
    }
  }
}
