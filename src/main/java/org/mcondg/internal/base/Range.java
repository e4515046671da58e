package org.mcondg.internal.base;

/** The indices from ≤ k &lt; to. */
public record Range(int from, int to) {
  public int size() {
    return to - from;
  }

  /** The subrange [first, end), which must not be empty. */
  public Range part(int first, int end) {
    Range part = new Range(first, end);
    if (first < from || end > to || first >= end) {
      throw new IllegalArgumentException(
          "The range " + part + " is not a part of " + this + ". Give one that is.");
    }
    return part;
  }

  @Override
  public String toString() {
    return "[" + from + ", " + to + ")";
  }
}
