package org.mcondg.problem;

/**
 * What an objective is called, and which way is better.
 *
 * @param unit shown in tables and charts; empty if there is none
 */
public record Objective(String name, String unit, boolean maximized) {
  /** Refuses a blank name. */
  public Objective {
    if (name.isBlank()) {
      throw new IllegalArgumentException("An objective needs a name.");
    }
  }

  /** An objective to minimise. */
  public static Objective minimize(String name) {
    return new Objective(name, "", false);
  }

  /** An objective to maximise. */
  public static Objective maximize(String name) {
    return new Objective(name, "", true);
  }

  /** The factor, 1 or −1, that turns the user's value into one to minimise, and back. */
  public double sign() {
    return maximized ? -1 : 1;
  }

  /** The name, with the unit in brackets if there is one. */
  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
