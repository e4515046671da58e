package org.mcondg.paper;

/**
 * A statement by the paper or by this library, with the verdict of a computation.
 *
 * @param evidence the figures that decided it
 */
public record Claim(String statement, boolean holds, String evidence) {
  /** Refuses a blank statement, and a verdict without evidence. */
  public Claim {
    if (statement.isBlank() || evidence.isBlank()) {
      throw new IllegalArgumentException("A claim needs a statement and the evidence for it.");
    }
  }

  /** "holds" or "does not hold". */
  public String verdict() {
    return holds ? "holds" : "does not hold";
  }

  @Override
  public String toString() {
    return statement + ": " + verdict() + " (" + evidence + ")";
  }
}
