package org.mcondg.internal.view.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;
import org.mcondg.internal.view.plot.Layer.Kind;

/** One panel on the page: its axes, its series as an XChart chart, and the labels of points. */
final class Plot {
  private static final Color CLEAR = new Color(255, 255, 255, 0);
  private static final Color HALO = new Color(255, 255, 255, 215);
  private static final double LABEL_HEIGHT = 15;

  /** The penalty for a label that covers another. Covering a data point costs 1. */
  private static final double CLASH = 1000;

  private final Axes axes;
  final List<Series> series;

  Plot(Panel panel, Axes axes, Function<Layer, Style> styles) {
    this.axes = axes;
    series = panel.layers().stream().map(l -> new Series(l, styles.apply(l), axes)).toList();
  }

  Rectangle2D area() {
    return axes.area();
  }

  void paint(Graphics2D g) {
    axes.paint(g);
    Rectangle2D area = axes.area().getBounds();
    XYChart chart = bareChart(area);
    series.stream().sorted(Comparator.comparingInt(Series::depth)).forEach(s -> s.addTo(chart));
    Graphics2D inner = (Graphics2D) g.create();
    inner.clip(area);
    series.forEach(each -> each.paintDashes(inner));
    if (!chart.getSeriesCollection().isEmpty()) {
      inner.translate(area.getX(), area.getY());
      chart.paint(inner, chart.getWidth(), chart.getHeight());
    }
    inner.dispose();
    paintLabels(g);
  }

  /** A chart that is all plot area, and whose coordinates are those of the page. */
  private static XYChart bareChart(Rectangle2D area) {
    XYChart chart = new XYChart((int) area.getWidth(), (int) area.getHeight());
    XYStyler styler = chart.getStyler();
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setChartPadding(0);
    styler.setLegendVisible(false).setChartTitleVisible(false).setPlotBorderVisible(false);
    styler.setPlotContentSize(1);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    // XChart computes even hidden ticks, which is slow, unless their spacing leaves room for none.
    styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setXAxisMin(area.getMinX()).setXAxisMax(area.getMaxX());
    styler.setYAxisMin(-area.getMaxY()).setYAxisMax(-area.getMinY());
    return chart;
  }

  private void paintLabels(Graphics2D g) {
    List<Series> labels =
        series.stream()
            .filter(each -> each.layer.kind.isLabel() && !each.points.isEmpty())
            .toList();
    List<Rectangle2D> taken = new ArrayList<>();
    labels.forEach(label -> taken.add(around(label.points.get(0), 10, 10)));
    for (Series label : labels) {
      Point2D at = label.points.get(0);
      Text text = new Text(label.layer.name, Text.SMALL).within(area().getWidth() / 1.5);
      Rectangle2D box = around(at, text.width() + 4, LABEL_HEIGHT);
      if (label.layer.kind == Kind.MARK) {
        box = Collections.min(spots(at, box), Comparator.comparingDouble(s -> cost(s, at, taken)));
        Point2D nearest = nearest(box, at);
        g.setColor(Style.FAINT_INK);
        g.setStroke(new BasicStroke(0.6f));
        if (nearest.distance(at) > LABEL_HEIGHT) {
          g.draw(new Line2D.Double(at, nearest));
        }
      }
      taken.add(box);
      g.setColor(HALO);
      g.fill(box);
      g.setColor(Style.INK);
      text.paint(g, box.getCenterX(), box.getCenterY(), 0.5);
    }
    labels.stream().filter(label -> label.layer.kind == Kind.MARK).forEach(l -> paintMark(g, l));
  }

  private static void paintMark(Graphics2D g, Series mark) {
    Point2D at = mark.points.get(0);
    Glyph glyph = mark.style.glyph() == Glyph.STAR ? Glyph.STAR : Glyph.DOT;
    g.setColor(Color.WHITE);
    glyph.paint(g, at.getX(), at.getY(), 5.2);
    g.setColor(mark.style.color());
    glyph.paint(g, at.getX(), at.getY(), 4.2);
  }

  private static Rectangle2D around(Point2D centre, double width, double height) {
    return new Rectangle2D.Double(
        centre.getX() - width / 2, centre.getY() - height / 2, width, height);
  }

  private static Point2D nearest(Rectangle2D box, Point2D to) {
    return new Point2D.Double(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), to.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), to.getY())));
  }

  /** The places that a label may take: eight directions at each of a few distances. */
  private static List<Rectangle2D> spots(Point2D at, Rectangle2D box) {
    int[][] directions = {{0, 1}, {0, -1}, {1, -1}, {1, 1}, {1, 0}, {-1, -1}, {-1, 1}, {-1, 0}};
    List<Rectangle2D> spots = new ArrayList<>();
    for (double gap = 7; gap < 70; gap += 14) {
      for (int[] direction : directions) {
        double x = at.getX() + direction[0] * (box.getWidth() / 2 + gap);
        double y = at.getY() + direction[1] * (box.getHeight() / 2 + gap);
        spots.add(around(new Point2D.Double(x, y), box.getWidth(), box.getHeight()));
      }
    }
    return spots;
  }

  /** Penalises distance from the point, leaving the panel, and covering labels or data. */
  private double cost(Rectangle2D spot, Point2D at, List<Rectangle2D> taken) {
    Point2D centre = new Point2D.Double(spot.getCenterX(), spot.getCenterY());
    Rectangle2D roomy = around(centre, spot.getWidth() + 4, spot.getHeight() + 4);
    double cost = nearest(spot, at).distance(at) / 40 + (area().contains(roomy) ? 0 : 2 * CLASH);
    cost += CLASH * taken.stream().filter(spot::intersects).count();
    for (Series each : series) {
      boolean joined = !each.layer.kind.isScatter();
      int covered = 0;
      for (int k = 0; k < each.points.size(); k++) {
        Point2D from = each.points.get(joined ? Math.max(0, k - 1) : k);
        Point2D to = each.points.get(k);
        boolean drawn = !Thinning.isGap(from) && !Thinning.isGap(to);
        covered += drawn && roomy.intersectsLine(new Line2D.Double(from, to)) ? 1 : 0;
      }
      cost += Math.min(covered, each.layer.kind == Kind.CLOUD ? 0.5 : 3);
    }
    return cost;
  }
}
