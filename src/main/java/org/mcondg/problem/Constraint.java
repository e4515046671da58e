package org.mcondg.problem;

/**
 * What a constraint is called, and its kind. {@link Problem#constraintModel} gives its value c(x).
 *
 * @param name the name given to it, or else its text, with the middle of a long one left out
 * @param equality whether it asks for c(x) = 0, rather than c(x) ≤ 0
 * @param linear whether it is a linear formula that {@link Problem#region} already enforces
 */
public record Constraint(String name, boolean equality, boolean linear) {
  /** Refuses a blank name. */
  public Constraint {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A constraint's name must not be blank.");
    }
  }
}
