package org.mcondg.internal.view.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcondg.internal.view.text.Digits;

/**
 * One plot of a figure: its axes and the series on them.
 *
 * @param axes x, y and z; the last is used only if some layer has three coordinates
 * @param azimuth the direction of a 3-D view, in degrees; NaN to choose it from the data
 */
public record Panel(String title, List<Axis> axes, List<Layer> layers, double azimuth) {
  /** The most series that the alt text names. */
  public static final int NAMED = 8;

  public Panel {
    axes = List.copyOf(axes);
    layers = List.copyOf(layers);
  }

  public static Panel titled(String title) {
    return new Panel(title, List.of(Axis.PLAIN, Axis.PLAIN, Axis.PLAIN), List.of(), Double.NaN);
  }

  public Panel retitled(String text) {
    return new Panel(text, axes, layers, azimuth);
  }

  public Panel turnedTo(double degrees) {
    return new Panel(title, axes, layers, degrees);
  }

  public Panel with(Layer layer) {
    if (layer.x.length > 0
        && layers.stream()
            .anyMatch(old -> old.x.length > 0 && old.isSpatial() != layer.isSpatial())) {
      throw new IllegalArgumentException(
          "'" + layer.name + "' would mix 2 and 3 coordinates in a panel. Give it its own figure.");
    }
    return new Panel(
        title, axes, Stream.concat(layers.stream(), Stream.of(layer)).toList(), azimuth);
  }

  public Panel withAxis(int index, UnaryOperator<Axis> change) {
    List<Axis> changed = new ArrayList<>(axes);
    changed.set(index, change.apply(axes.get(index)));
    return new Panel(title, changed, layers, azimuth);
  }

  public boolean isSpatial() {
    return layers.stream().anyMatch(Layer::isSpatial);
  }

  Scale scale(int axis) {
    return new Scale(
        axes.get(axis), layers.stream().flatMapToDouble(layer -> layer.extent(axis)).toArray());
  }

  /** The axes and series in words, each line with where it starts and ends. */
  public String describe() {
    String frame =
        isSpatial()
            ? "A 3-D view with the axes " + axis(0) + "; " + axis(1) + "; and " + axis(2)
            : "A plot of " + axis(1) + " against " + axis(0);
    Set<String> seen = new HashSet<>(Set.of(""));
    List<Layer> named =
        layers.stream().filter(l -> l.kind != Layer.Kind.NOTE && seen.add(l.name)).toList();
    String series =
        named.stream().limit(NAMED).map(Panel::describe).collect(Collectors.joining("; "));
    String rest = named.size() > NAMED ? "; and " + (named.size() - NAMED) + " more" : "";
    return frame + (named.isEmpty() ? "" : ", showing " + series) + rest + ".";
  }

  private static String describe(Layer layer) {
    int last = layer.x.length - 1;
    if (last > 0 && (layer.kind == Layer.Kind.LINE || layer.kind == Layer.Kind.STEPS)) {
      return layer.name + " from " + point(layer, 0) + " to " + point(layer, last);
    }
    boolean counted = layer.kind == Layer.Kind.POINTS && last > 0;
    return layer.name + (counted ? " (" + (last + 1) + " points)" : "");
  }

  private static String point(Layer layer, int k) {
    return "(" + Digits.brief(layer.x[k]) + ", " + Digits.brief(layer.y[k]) + ")";
  }

  private String axis(int index) {
    Axis axis = axes.get(index);
    List<String> names = axis.categories();
    String unnamed =
        names.size() > 1
            ? names.get(0) + " to " + names.get(names.size() - 1)
            : "xyz".substring(index, index + 1);
    return (axis.label().isBlank() ? unnamed : axis.label()) + (axis.log() ? " (log scale)" : "");
  }
}
