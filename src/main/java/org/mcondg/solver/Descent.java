package org.mcondg.solver;

/** How a method moves, within one run. */
interface Descent {
  /** Takes one step, or tells that none makes progress. */
  boolean advance();
}
