package org.mcondg.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.mcondg.report.Layer.Kind;

/** A layer placed on the page and thinned, ready for XChart to draw. */
final class Series {
  final Layer layer;
  final Style style;
  final List<Point2D> points;
  private final Rectangle2D area;
  private final List<String> omissions = new ArrayList<>();

  private long beyond;

  Series(Layer layer, Style style, Frame frame) {
    this.layer = layer;
    this.style = style;
    area = frame.area();
    List<Point2D> placed = place(frame, layer.y);
    if (layer.kind == Kind.LEVEL) {
      double y = frame.place(0, layer.y[0], 0).getY();
      points = List.of(new Point2D.Double(area.getX(), y), new Point2D.Double(area.getMaxX(), y));
    } else if (layer.kind == Kind.THREADS) {
      points = placed;
    } else if (layer.isInterval()) {
      points = intervals(placed, upperEnds(frame));
    } else {
      points = thin(placed);
    }
  }

  private List<Point2D> place(Frame frame, double[] y) {
    return IntStream.range(0, y.length)
        .mapToObj(k -> frame.place(layer.x[k], y[k], layer.isSpatial() ? layer.z[k] : 0))
        .toList();
  }

  /** An interval with no upper bound runs off the top. */
  private List<Point2D> upperEnds(Frame frame) {
    List<Point2D> ends = new ArrayList<>(place(frame, layer.z));
    for (int k = 0; k < ends.size(); k++) {
      if (layer.z[k] == Double.POSITIVE_INFINITY) {
        ends.set(k, new Point2D.Double(ends.get(k).getX(), area.getY()));
      }
    }
    return ends;
  }

  boolean isAsterisks() {
    return layer.kind == Kind.POINTS && style.glyph() == Glyph.ASTERISK;
  }

  private boolean isScatter() {
    return layer.kind == Kind.POINTS || layer.kind == Kind.CLOUD || layer.isLabel();
  }

  private List<Point2D> thin(List<Point2D> placed) {
    omit(placed.stream().filter(Polylines::isGap).count(), "with no place on the axes left out");
    if (!isScatter()) {
      List<Point2D> kept = Polylines.thinLine(placed);
      omit(placed.size() - kept.size(), "left out, keeping peaks and dips");
      return kept;
    }
    Rectangle2D reach = (Rectangle2D) area.clone();
    reach.add(area.getMaxX() + 1, area.getMaxY() + 1);
    List<Point2D> inside = placed.stream().filter(reach::contains).toList();
    long drawable = placed.stream().filter(point -> !Polylines.isGap(point)).count();
    List<Point2D> kept = Polylines.thinPoints(inside);
    if (layer.kind != Kind.CLOUD) {
      beyond = drawable - inside.size();
      omit(inside.size() - kept.size(), "left out where they crowd");
    }
    return kept;
  }

  /** The outline of a band, or each range as a line of its own. */
  private List<Point2D> intervals(List<Point2D> low, List<Point2D> high) {
    int[] whole =
        IntStream.range(0, low.size())
            .filter(k -> !Polylines.isGap(low.get(k)) && !Polylines.isGap(high.get(k)))
            .toArray();
    omit(low.size() - whole.length, "with no place on the axes left out");
    List<Point2D> outline = new ArrayList<>();
    if (layer.kind == Kind.BAND) {
      outline.addAll(Polylines.thinLine(IntStream.of(whole).mapToObj(high::get).toList()));
      int kept = outline.size();
      Collections.reverse(outline);
      outline.addAll(Polylines.thinLine(IntStream.of(whole).mapToObj(low::get).toList()));
      omit(whole.length - kept, "left out, keeping peaks and dips");
      return outline;
    }
    for (int i = 0; i < whole.length; i += whole.length / Polylines.LIMIT + 1) {
      Collections.addAll(outline, low.get(whole[i]), high.get(whole[i]), Polylines.GAP);
    }
    omit(whole.length - outline.size() / 3, "left out at even intervals");
    return outline;
  }

  private void omit(long count, String how) {
    if (count > 0) {
      omissions.add(Digits.count(count) + " of " + Digits.count(layer.x.length) + " points " + how);
    }
  }

  /** How many markers lie outside the range that was asked for. */
  long beyond() {
    return beyond;
  }

  /** What was not drawn, in words. */
  Optional<String> omitted() {
    String owner = layer.name.isBlank() ? "" : layer.name + ": ";
    return omissions.isEmpty()
        ? Optional.empty()
        : Optional.of(owner + String.join("; ", omissions) + ".");
  }

  static Color color(Kind kind, Style style) {
    return switch (kind) {
      case BAND -> style.translucent(0.22);
      case RANGES, THREADS -> style.translucent(0.45);
      default -> style.color();
    };
  }

  static BasicStroke stroke(Kind kind) {
    float width =
        switch (kind) {
          case HIGHLIGHT -> 6;
          case BAND, RANGES -> 7;
          case THREADS, LEVEL -> 1;
          case DASHED -> 1.5f;
          default -> 1.9f;
        };
    // A round end would make a range look longer than it is.
    int cap =
        kind == Kind.BAND || kind == Kind.RANGES ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND;
    return new BasicStroke(width, cap, BasicStroke.JOIN_ROUND);
  }

  static boolean isDashed(Kind kind) {
    return kind == Kind.DASHED || kind == Kind.LEVEL;
  }

  /** XChart fills only down to an axis, so a band is filled here. */
  void paintBand(Graphics2D g) {
    if (layer.kind == Kind.BAND && !points.isEmpty()) {
      Path2D outline = new Path2D.Double();
      outline.moveTo(points.get(0).getX(), points.get(0).getY());
      points.forEach(point -> outline.lineTo(point.getX(), point.getY()));
      g.setColor(color(layer.kind, style));
      g.fill(outline);
    }
  }

  /** Adds it to a chart whose axes are those of the page, with y negated. */
  void addTo(XYChart chart) {
    List<Point2D> drawn = isDashed(layer.kind) ? Polylines.dashes(points) : points;
    if (layer.kind == Kind.BAND || layer.isLabel() || drawn.stream().allMatch(Polylines::isGap)) {
      return;
    }
    XYSeries series =
        chart.addSeries(
            String.valueOf(chart.getSeriesCollection().size()),
            drawn.stream().mapToDouble(p -> Polylines.isGap(p) ? 0 : p.getX()).toArray(),
            drawn.stream().mapToDouble(p -> Polylines.isGap(p) ? Double.NaN : -p.getY()).toArray());
    boolean lone = drawn.size() == 1;
    series.setLineStyle(isScatter() ? SeriesLines.NONE : stroke(layer.kind));
    series.setLineColor(color(layer.kind, style));
    series.setMarkerColor(style.color());
    series.setMarker(isScatter() || lone ? marker() : SeriesMarkers.NONE);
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
