package org.mcondg.step;

import java.util.List;

/**
 * A point at which the surrogate g may have its minimum.
 *
 * @param t the step
 * @param value g(t)
 * @param kind why it is a candidate
 * @param objectives whose vertex or crossing it is, counted from 0; empty for t = 1
 */
public record Candidate(double t, double value, Kind kind, List<Integer> objectives) {
  /** Keeps its own copy of the list. */
  public Candidate {
    objectives = List.copyOf(objectives);
  }

  /** The three parts of the candidate set. */
  public enum Kind {
    /** The lowest point of one gᵢ. */
    VERTEX,
    /** Where two of the gᵢ meet. */
    CROSSING,
    /** The full step, t = 1. */
    END
  }
}
