package org.mcondg.experiment;

import java.util.List;
import java.util.Optional;

/** What a campaign keeps of its progress, from its calling thread. By default that is nothing. */
interface Journal {
  Journal NONE = new Journal() {};

  /** The results, if this very plan was carried out before. */
  default Optional<List<ExperimentResult>> finished(Outline plan) {
    return Optional.empty();
  }

  /** Throws now if the plan's results could not be kept later. */
  default void begin(Outline plan) {}

  /** Turns to a problem: fills in the runs that were kept, and returns the first start to run. */
  default int restore(int problem, ExperimentResult into) {
    return into.range.from();
  }

  /** Whether it is time to keep more. */
  default boolean isDue() {
    return false;
  }

  /** Keeps the current problem's runs from the starts before the frontier. */
  default void keep(int problem, ExperimentResult result, int frontier) {}

  /** Keeps the whole in place of the parts. */
  default void complete(List<ExperimentResult> results) {}

  /** Forgets the parts. */
  default void discard() {}
}
