package org.mcondg.problem;

/**
 * What a decision variable is called.
 *
 * @param unit shown in tables and charts; empty if there is none
 */
public record Variable(String name, String unit) {
  /** Refuses a blank name. */
  public Variable {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A variable needs a name.");
    }
  }

  /** The name, with the unit in brackets if there is one. */
  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
