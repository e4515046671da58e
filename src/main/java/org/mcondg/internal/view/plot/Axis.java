package org.mcondg.internal.view.plot;

import java.util.List;

/**
 * The settings of an axis.
 *
 * @param from the lower end; NaN, like {@code to}, to fit the axis to the data
 * @param categories if not empty, the labels of positions 0, 1, …, which replace numbers
 */
public record Axis(String label, boolean log, double from, double to, List<String> categories) {
  static final Axis PLAIN = new Axis("", false, Double.NaN, Double.NaN, List.of());

  public Axis {
    categories = List.copyOf(categories);
    if (log && from <= 0) {
      throw new IllegalArgumentException(
          "A logarithmic axis cannot start at " + from + ". Give it a positive range.");
    }
  }

  public Axis labelled(String text) {
    return new Axis(text, log, from, to, categories);
  }

  public Axis logarithmic() {
    return new Axis(label, true, from, to, categories);
  }

  public Axis between(double low, double high) {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new IllegalArgumentException(
          "An axis cannot run from " + low + " to " + high + ". Give finite ends, lower first.");
    }
    return new Axis(label, log, low, high, categories);
  }

  public Axis of(List<String> names) {
    return new Axis(label, log, from, to, names);
  }
}
