package org.mcondg.experiment;

import java.util.List;
import java.util.Optional;

/**
 * Keeps the progress of a plan, so that it can be resumed. The default methods keep nothing. Only
 * the thread that runs the plan calls them.
 */
interface Checkpoints {
  Checkpoints NONE = new Checkpoints() {};

  /** The results, if this same plan has already been run to its end. */
  default Optional<List<ExperimentResult>> finished(SavedPlan plan) {
    return Optional.empty();
  }

  /** Called before the first run. Throws if the plan's results could not be saved later. */
  default void begin(SavedPlan plan) {}

  /** Begins a problem: fills in its saved runs, and returns the first start to run. */
  default int restore(int problem, ExperimentResult into) {
    return into.range.from();
  }

  /** Whether it is time for the next checkpoint. */
  default boolean isDue() {
    return false;
  }

  /** Saves the current problem's runs from the starts k &lt; end. */
  default void keep(int problem, ExperimentResult result, int end) {}

  /** Saves the complete results, and deletes the checkpoints. */
  default void complete(List<ExperimentResult> results) {}

  /** Deletes the checkpoints. */
  default void discard() {}
}
