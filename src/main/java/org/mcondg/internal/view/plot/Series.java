package org.mcondg.internal.view.plot;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.text.Digits;

/** A layer placed on the page and thinned, ready for XChart to draw. */
final class Series {
  final Layer layer;
  final Style style;
  final List<Point2D> points;

  /** What was not drawn, in words. */
  final List<String> omissions = new ArrayList<>();

  /** How many markers lie outside the range of the axes. */
  int outside;

  Series(Layer layer, Style style, Axes axes) {
    this.layer = layer;
    this.style = style;
    Rectangle2D area = axes.area();
    List<Point2D> placed = place(axes, layer.y);
    if (layer.kind == Kind.LEVEL) {
      double y = placed.get(0).getY();
      points = List.of(new Point2D.Double(area.getX(), y), new Point2D.Double(area.getMaxX(), y));
    } else if (layer.kind == Kind.THIN_LINES) {
      points = placed;
    } else if (layer.kind.isInterval()) {
      points = intervals(placed, place(axes, layer.z), area.getY());
    } else {
      omit(placed.stream().filter(Thinning::isGap).count(), "with no place on the axes left out");
      points = layer.kind.isScatter() ? scatter(placed, area) : line(placed);
    }
  }

  private List<Point2D> place(Axes axes, double[] y) {
    return IntStream.range(0, y.length)
        .mapToObj(k -> axes.place(layer.x[k], y[k], layer.isSpatial() ? layer.z[k] : 0))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<Point2D> line(List<Point2D> placed) {
    List<Point2D> kept = Thinning.line(placed);
    omit(placed.size() - kept.size(), "left out, keeping peaks and dips");
    return kept;
  }

  private List<Point2D> scatter(List<Point2D> placed, Rectangle2D area) {
    List<Point2D> drawable = placed.stream().filter(p -> !Thinning.isGap(p)).toList();
    List<Point2D> inside =
        drawable.stream().filter(p -> area.intersects(p.getX() - 1, p.getY() - 1, 2, 2)).toList();
    List<Point2D> kept = Thinning.scatter(inside);
    if (layer.kind != Kind.CLOUD) {
      outside = drawable.size() - inside.size();
      omit(inside.size() - kept.size(), "left out where they crowd");
    }
    return kept;
  }

  /** The outline of a band, or each range as a line. An infinite upper end reaches the top. */
  private List<Point2D> intervals(List<Point2D> low, List<Point2D> high, double top) {
    IntStream.range(0, high.size())
        .filter(k -> layer.z[k] == Double.POSITIVE_INFINITY)
        .forEach(k -> high.get(k).setLocation(high.get(k).getX(), top));
    int[] whole =
        IntStream.range(0, low.size())
            .filter(k -> !Thinning.isGap(low.get(k)) && !Thinning.isGap(high.get(k)))
            .toArray();
    omit(low.size() - whole.length, "with no place on the axes left out");
    List<Point2D> outline = new ArrayList<>();
    if (layer.kind.isFilled()) {
      outline.addAll(line(IntStream.of(whole).mapToObj(high::get).toList()));
      Collections.reverse(outline);
      outline.addAll(Thinning.line(IntStream.of(whole).mapToObj(low::get).toList()));
      return outline;
    }
    for (int i = 0; i < whole.length; i += whole.length / Thinning.LIMIT + 1) {
      Collections.addAll(outline, low.get(whole[i]), high.get(whole[i]), Thinning.GAP);
    }
    omit(whole.length - outline.size() / 3, "left out at even intervals");
    return outline;
  }

  private void omit(long count, String how) {
    if (count > 0) {
      omissions.add(Digits.count(count) + " of " + Digits.count(layer.x.length) + " points " + how);
    }
  }

  /** Bands go under everything, and asterisks on top, so that they show inside circles. */
  int depth() {
    boolean asterisks = layer.kind == Kind.POINTS && style.glyph() == Glyph.ASTERISK;
    return layer.kind.isFilled() ? -1 : asterisks ? 1 : 0;
  }

  /** Adds the series to a chart whose axes are those of the page, with y negated. */
  void addTo(XYChart chart) {
    Kind kind = layer.kind;
    boolean marked = kind.isScatter() || points.size() == 1;
    if (kind.isLabel()
        || (kind.isDashed() && !marked)
        || points.stream().allMatch(Thinning::isGap)) {
      return;
    }
    XYSeries series =
        chart.addSeries(
            String.valueOf(chart.getSeriesCollection().size()),
            points.stream().mapToDouble(p -> Thinning.isGap(p) ? 0 : p.getX()).toArray(),
            points.stream().mapToDouble(p -> Thinning.isGap(p) ? Double.NaN : -p.getY()).toArray());
    series.setXYSeriesRenderStyle(
        switch (kind) {
          case BAND, AREA -> XYSeriesRenderStyle.PolygonArea;
          case STEPS -> XYSeriesRenderStyle.Step;
          default -> XYSeriesRenderStyle.Line;
        });
    series.setLineStyle(marked || kind.isFilled() ? SeriesLines.NONE : kind.stroke());
    series.setLineColor(kind.color(style)).setFillColor(kind.color(style));
    series.setMarker(marked ? marker() : SeriesMarkers.NONE).setMarkerColor(style.color());
  }

  /** XChart restarts the dash pattern at every point, which makes a dense curve look solid. */
  void paintDashes(Graphics2D g) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (int k = 1; layer.kind.isDashed() && k < points.size(); k++) {
      boolean drawn = !Thinning.isGap(points.get(k - 1)) && !Thinning.isGap(points.get(k));
      if (drawn) {
        path.append(new Line2D.Double(points.get(k - 1), points.get(k)), joined);
      }
      joined = drawn;
    }
    if (path.getCurrentPoint() != null) {
      g.setColor(style.color());
      g.setStroke(layer.kind.stroke());
      g.draw(path);
    }
  }

  private Marker marker() {
    Glyph glyph = layer.kind == Kind.CLOUD ? Glyph.DOT : style.glyph();
    double radius =
        layer.kind == Kind.CLOUD ? 1.7 : points.size() > 500 ? 2 : glyph == Glyph.DOT ? 2.8 : 3.6;
    return new Marker() {
      @Override
      public void paint(Graphics2D g, double x, double y, int size) {
        glyph.paint(g, x, y, radius);
      }
    };
  }
}
