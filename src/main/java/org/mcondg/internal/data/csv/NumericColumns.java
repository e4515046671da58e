package org.mcondg.internal.data.csv;

import java.util.List;

/** The wanted columns of a file or table, as numbers. */
public final class NumericColumns {
  /** What the file or table is called. */
  public final String title;

  /** The unit of each column, or an empty string. */
  public final List<String> units;

  /** The position of each row, such as "Line 4 of runs.csv". */
  public final List<String> places;

  /** One array for each column, with NaN for a missing value. */
  public final double[][] values;

  NumericColumns(String title, List<String> units, List<String> places, double[][] values) {
    this.title = title;
    this.units = units;
    this.places = places;
    this.values = values;
  }
}
