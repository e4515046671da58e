package org.mcondg.internal.form;

import java.util.List;

/** The weights of a Lagrangian: of each function of a {@link Form}, and of some linear rows. */
public final class Multipliers {
  public final double[] ofFunctions;
  public final List<LinearRow> rows;
  public final double[] ofRows;

  /** Takes ownership of the arrays. */
  public Multipliers(double[] ofFunctions, List<LinearRow> rows, double[] ofRows) {
    this.ofFunctions = ofFunctions;
    this.rows = rows;
    this.ofRows = ofRows;
  }
}
