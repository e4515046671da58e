package org.mcondg.solver;

import java.util.Set;

/** The loop of the default method: an {@link ActiveSetStep} within the {@link WorkingSet}. */
record Automatic(Set<Ingredient> ingredients) implements Algorithm {
  @Override
  public void descend(Run run, Termination termination) {
    WorkingSet workingSet = run.workingSet();
    ActiveSetStep step = new ActiveSetStep(run, ingredients);
    while (!termination.isDue()) {
      while (!step.takeIn(workingSet.region())) {
        if (!workingSet.revise(run)) {
          return;
        }
      }
    }
  }
}
