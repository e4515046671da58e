package org.mcondg.experiment;

/** The starts from ≤ k &lt; to. */
record Range(int from, int to) {
  int size() {
    return to - from;
  }

  Range part(int first, int end) {
    Range part = new Range(first, end);
    if (first < from || end > to || first >= end) {
      throw new IllegalArgumentException(
          "The range " + part + " is not a part of the starts " + this + ". Give one that is.");
    }
    return part;
  }

  @Override
  public String toString() {
    return "[" + from + ", " + to + ")";
  }
}
