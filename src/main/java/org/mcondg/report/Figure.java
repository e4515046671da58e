package org.mcondg.report;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.internal.chartpart.IChart;
import org.mcondg.internal.view.plot.Axis;
import org.mcondg.internal.view.plot.FigureLayout;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Panel;
import org.mcondg.internal.view.plot.Style;

/**
 * A plot, or a grid of plots. It is immutable: each method returns a new figure, and on a grid it
 * acts on every panel. It can be passed wherever an XChart chart is expected.
 *
 * <p>The name of a series decides its colour and marker, so a method looks the same in every
 * figure. "TAS: bound" takes the colour of "TAS", and an empty name stays out of the legend. A long
 * series is thinned, values with no place on the axes are skipped, and a note under the figure says
 * so.
 */
public final class Figure implements IChart {
  private static final int CURVE_SAMPLES = 400;
  private static final int SMALLEST = 150;
  private static final int LARGEST = 4000;
  private static final int MOST_PANELS = 64;
  private static final int DESCRIBED_PANELS = 4;

  private final String title;
  private final List<Panel> panels;
  private final int columns;
  private final int width;
  private final int height;
  private final List<String> notes;
  private final String description;

  private Figure(
      String title,
      List<Panel> panels,
      int columns,
      int width,
      int height,
      List<String> notes,
      String description) {
    this.title = title;
    this.panels = panels;
    this.columns = columns;
    this.width = width;
    this.height = height;
    this.notes = notes;
    this.description = description;
  }

  /** An empty plot with this title. */
  public static Figure of(String title) {
    return new Figure(title, List.of(Panel.titled("")), 1, 640, 420, List.of(), "");
  }

  /** The figures as panels, row by row, under one legend. Each keeps its title as a heading. */
  public static Figure grid(int columns, List<Figure> figures) {
    List<Panel> panels = figures.stream().flatMap(Figure::headedPanels).toList();
    if (columns < 1 || panels.isEmpty() || panels.size() > MOST_PANELS) {
      throw new IllegalArgumentException(
          String.format(
              "A grid cannot have %s panels in %s columns. Give it 1 to %s panels and at least 1 column.",
              panels.size(), columns, MOST_PANELS));
    }
    int across = Math.min(columns, panels.size());
    int rows = (panels.size() + across - 1) / across;
    int wide = across == 1 ? 640 : Math.max(220, 900 / across);
    int tall = panels.stream().anyMatch(Panel::isSpatial) ? 340 : across > 2 ? 200 : 280;
    int height = Math.min(LARGEST, 80 + rows * tall + (rows == 1 ? 20 : 0));
    List<String> notes = figures.stream().flatMap(f -> f.notes.stream()).distinct().toList();
    return new Figure("", panels, across, Math.min(LARGEST, across * wide), height, notes, "");
  }

  /** As {@link #grid(int, List)}. */
  public static Figure grid(int columns, Figure... figures) {
    return grid(columns, List.of(figures));
  }

  private Stream<Panel> headedPanels() {
    return panels.stream().map(p -> panels.size() == 1 && !title.isBlank() ? p.retitled(title) : p);
  }

  /** The same figure under another title. */
  public Figure title(String text) {
    return new Figure(text, panels, columns, width, height, notes, description);
  }

  /** The size in CSS pixels, each from 150 to 4000. A PNG has twice as many each way. */
  public Figure size(int width, int height) {
    if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
      throw new IllegalArgumentException(
          String.format(
              "A figure cannot be %s by %s. Give sides from %s to %s.",
              width, height, SMALLEST, LARGEST));
    }
    return new Figure(title, panels, columns, width, height, notes, description);
  }

  /** Replaces the generated alt text. */
  public Figure describedAs(String text) {
    return new Figure(title, panels, columns, width, height, notes, text);
  }

  /** Labels the axes. */
  public Figure axes(String x, String y) {
    return axis(0, axis -> axis.labelled(x)).axis(1, axis -> axis.labelled(y));
  }

  /** Labels the axes of points in three dimensions. */
  public Figure axes(String x, String y, String z) {
    return axes(x, y).axis(2, axis -> axis.labelled(z));
  }

  /** Makes the x axis logarithmic. An exact 0 gets a tick of its own at the low end. */
  public Figure logX() {
    return axis(0, Axis::logarithmic);
  }

  /** Makes the y axis logarithmic. An exact 0 gets a tick of its own at the low end. */
  public Figure logY() {
    return axis(1, Axis::logarithmic);
  }

  /** Fixes the ends of the x axis. */
  public Figure xRange(double from, double to) {
    return axis(0, axis -> axis.between(from, to));
  }

  /** Fixes the ends of the y axis. */
  public Figure yRange(double from, double to) {
    return axis(1, axis -> axis.between(from, to));
  }

  /** Writes these names at x = 0, 1, … in place of numbers. */
  public Figure categories(List<String> names) {
    return axis(0, axis -> axis.of(names));
  }

  /**
   * Looks at points in three dimensions from this azimuth, in degrees, rather than the one that
   * spreads them most.
   */
  public Figure viewedFrom(double azimuth) {
    if (!Double.isFinite(azimuth)) {
      throw new IllegalArgumentException("The azimuth is " + azimuth + ". Give it in degrees.");
    }
    return each(panel -> panel.turnedTo(azimuth));
  }

  /** Adds a line through the points, broken at any NaN. */
  public Figure line(String name, double[] x, double[] y) {
    return with(Layer.of(Kind.LINE, name, x, y));
  }

  /** Adds a line through the values, at x = 0, 1, …. */
  public Figure line(String name, double[] y) {
    return line(name, counting(0, y.length), y);
  }

  /** Adds a dashed line, as for a bound. */
  public Figure dashed(String name, double[] x, double[] y) {
    return with(Layer.of(Kind.DASHED, name, x, y));
  }

  /** Adds the graph of a function. */
  public Figure curve(String name, DoubleUnaryOperator f, double from, double to) {
    double[] x = new double[CURVE_SAMPLES + 1];
    Arrays.setAll(x, k -> k == CURVE_SAMPLES ? to : from + (to - from) * k / CURVE_SAMPLES);
    return line(name, x, Arrays.stream(x).map(f).toArray());
  }

  /** Adds a dashed horizontal line across the plot. */
  public Figure level(String name, double y) {
    return with(Layer.ofRows(Kind.LEVEL, name, new double[] {0, y}).styled(Style.BLACK));
  }

  /** Adds markers. With the name of a line, they share its entry in the legend. */
  public Figure points(String name, double[] x, double[] y) {
    return with(Layer.of(Kind.POINTS, name, x, y));
  }

  /** Adds markers from rows of two coordinates, or of three for a projected view. */
  public Figure points(String name, double[][] points) {
    return with(Layer.ofRows(Kind.POINTS, name, points));
  }

  /** Adds one point, of two or three coordinates, with a label placed clear of the data. */
  public Figure mark(String label, double... point) {
    return with(Layer.ofRows(Kind.MARK, label, point));
  }

  /** Shades the area between two curves. */
  public Figure band(String name, double[] x, double[] low, double[] high) {
    return with(Layer.of(Kind.BAND, name, x, low, high));
  }

  /** Adds a bar from low to high at each x. */
  public Figure ranges(String name, double[] x, double[] low, double[] high) {
    return with(Layer.of(Kind.RANGES, name, x, low, high));
  }

  /** Writes a .png, .svg or .pdf file, as {@link Export#save} does, and returns this figure. */
  public Figure save(String file) {
    Export.save(this, file);
    return this;
  }

  /** What the figure shows and what it left out, for readers who cannot see it. */
  public String altText() {
    if (!description.isBlank()) {
      return description;
    }
    List<String> parts = new ArrayList<>();
    parts.add(title.isBlank() ? "" : title + ".");
    parts.add(panels.size() == 1 ? "" : panels.size() + " panels.");
    for (Panel panel : panels) {
      // In a large grid only the first panel is described, as the others are like it.
      boolean described = panels.size() <= DESCRIBED_PANELS || parts.size() == 2;
      parts.add(panel.title().isBlank() ? "" : panel.title() + (described ? ":" : "."));
      parts.add(described ? panel.describe() : "");
    }
    parts.addAll(layout(width, height).notes());
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  @Override
  public void paint(Graphics2D g, int width, int height) {
    layout(width, height).paint(g);
  }

  @Override
  public int getWidth() {
    return width;
  }

  @Override
  public int getHeight() {
    return height;
  }

  @Override
  public String getTitle() {
    return title;
  }

  @Override
  public String toString() {
    return "Figure '" + title + "', " + width + " by " + height;
  }

  private FigureLayout layout(int wide, int tall) {
    return new FigureLayout(title, panels, columns, notes, wide, tall);
  }

  Figure with(Layer layer) {
    return each(panel -> panel.with(layer));
  }

  Figure axis(int index, UnaryOperator<Axis> change) {
    return each(panel -> panel.withAxis(index, change));
  }

  Figure noted(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Figure(title, panels, columns, width, height, all, description);
  }

  List<Panel> panels() {
    return panels;
  }

  private Figure each(UnaryOperator<Panel> change) {
    List<Panel> changed = panels.stream().map(change).toList();
    return new Figure(title, changed, columns, width, height, notes, description);
  }

  static double[] counting(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }
}
