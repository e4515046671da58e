package org.mcondg.internal.view.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mcondg.internal.view.text.Digits;

/** The layout of a figure, from the top: title, legend, panels, and notes on what was left out. */
public final class FigureLayout {
  private static final double MARGIN = 10;
  private static final double TITLE = 24;
  private static final double LINE = 18;
  private static final int MOST_NOTES = 3;

  private final String title;
  private final List<Panel> panels;
  private final int columns;
  private final double width;
  private final double height;
  private final Map<String, Style> styles;
  private final Legend legend;
  private final String sharedX;
  private final String sharedY;
  private final List<String> notes;
  private final List<Plot> plots;

  public FigureLayout(
      String title, List<Panel> given, int columns, List<String> remarks, int width, int height) {
    this.title = title;
    this.columns = columns;
    this.width = width;
    this.height = height;
    List<Layer> layers = given.stream().flatMap(panel -> panel.layers().stream()).toList();
    styles =
        Style.assign(
            layers.stream()
                .filter(l -> l.style == null && !l.kind.isLabel())
                .map(l -> l.name)
                .toList());
    legend = new Legend(layers, this::style, width - 2 * MARGIN);
    sharedX = sharedLabel(given, 0);
    sharedY = sharedLabel(given, 1);
    panels =
        given.stream()
            .map(panel -> sharedX.isEmpty() ? panel : panel.withAxis(0, axis -> axis.labelled("")))
            .map(panel -> sharedY.isEmpty() ? panel : panel.withAxis(1, axis -> axis.labelled("")))
            .toList();
    // Two passes: the notes depend on the thinning, which depends on the room that they leave.
    List<Plot> trial = layOut(0);
    int lines = notes(remarks, trial).size();
    plots = lines == 0 ? trial : layOut(lines);
    notes = notes(remarks, plots);
  }

  /** The label that all panels of a grid have on this axis, to be written once; else empty. */
  private static String sharedLabel(List<Panel> panels, int axis) {
    List<String> labels = panels.stream().map(p -> p.axes().get(axis).label()).distinct().toList();
    boolean flat = panels.stream().noneMatch(Panel::isSpatial);
    return panels.size() > 1 && labels.size() == 1 && flat ? labels.get(0) : "";
  }

  private Style style(Layer layer) {
    return Objects.requireNonNullElse(layer.style, styles.getOrDefault(layer.name, Style.BLACK));
  }

  private static List<String> notes(List<String> remarks, List<Plot> plots) {
    List<String> all = new ArrayList<>(remarks);
    long outside = 0;
    for (Series series : plots.stream().flatMap(plot -> plot.series.stream()).toList()) {
      outside += series.outside;
      if (!series.omissions.isEmpty()) {
        String owner = series.layer.name.isBlank() ? "" : series.layer.name + ": ";
        all.add(owner + String.join("; ", series.omissions) + ".");
      }
    }
    if (outside > 0) {
      String verb = outside == 1 ? " point lies" : " points lie";
      all.add(Digits.count(outside) + verb + " beyond the axes.");
    }
    if (all.size() <= MOST_NOTES) {
      return all;
    }
    List<String> first = new ArrayList<>(all.subList(0, MOST_NOTES - 1));
    first.add("Points of " + (all.size() - first.size()) + " more series are left out too.");
    return first;
  }

  public List<String> notes() {
    return notes;
  }

  private double legendTop() {
    return MARGIN + (title.isBlank() ? 0 : TITLE);
  }

  private List<Plot> layOut(int noteLines) {
    double left = MARGIN + (sharedY.isEmpty() ? 0 : LINE);
    double top = legendTop() + legend.height();
    double bottom = height - MARGIN - LINE * (noteLines + (sharedX.isEmpty() ? 0 : 1));
    double wide = (width - MARGIN / 2 - left) / columns;
    double tall = (bottom - top) / Math.ceil((double) panels.size() / columns);
    double heading = panels.stream().allMatch(panel -> panel.title().isBlank()) ? 0 : TITLE;
    List<Rectangle2D> cells = new ArrayList<>();
    double[] margins = new double[columns];
    for (int k = 0; k < panels.size(); k++) {
      int row = k / columns;
      int column = k % columns;
      cells.add(
          new Rectangle2D.Double(
              left + column * wide, top + row * tall + heading, wide, Math.max(1, tall - heading)));
      margins[column] = Math.max(margins[column], Axes2D.margin(panels.get(k), cells.get(k)));
    }
    return IntStream.range(0, panels.size())
        .mapToObj(k -> plot(panels.get(k), cells.get(k), margins[k % columns]))
        .toList();
  }

  private Plot plot(Panel panel, Rectangle2D cell, double margin) {
    Axes axes = panel.isSpatial() ? new Axes3D(panel, cell) : new Axes2D(panel, cell, margin);
    return new Plot(panel, axes, this::style);
  }

  public void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    Rectangle2D all = (Rectangle2D) plots.get(0).area().clone();
    for (int k = 0; k < plots.size(); k++) {
      Rectangle2D area = plots.get(k).area();
      all.add(area);
      plots.get(k).paint(g);
      g.setColor(Style.INK);
      new Text(panels.get(k).title(), Text.NORMAL)
          .within(area.getWidth() + LINE)
          .paint(g, area.getCenterX(), area.getY() - 11, 0.5);
    }
    double room = width - 2 * MARGIN;
    Text heading = new Text(title, Text.LARGE).within(room);
    heading.paint(g, centre(all, heading.width()), MARGIN + 9, 0.5);
    double notesTop = height - MARGIN - LINE * notes.size();
    new Text(sharedX, Text.NORMAL)
        .within(room)
        .paint(g, all.getCenterX(), notesTop - LINE / 2, 0.5);
    new Text(sharedY, Text.NORMAL)
        .within(all.getHeight())
        .paintTurned(g, MARGIN + 6, all.getCenterY(), 0.5, Math.PI / 2);
    legend.paint(g, centre(all, legend.width()), legendTop());
    g.setColor(Style.FAINT_INK);
    for (int k = 0; k < notes.size(); k++) {
      new Text(notes.get(k), Text.SMALL)
          .within(room)
          .paint(g, MARGIN, notesTop + LINE * (k + 0.7), 0);
    }
  }

  /** Centres something this wide over the panels, or as near as keeps it on the page. */
  private double centre(Rectangle2D panelArea, double wide) {
    return Math.min(panelArea.getCenterX(), width - MARGIN - wide / 2);
  }
}
