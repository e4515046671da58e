package org.mcondg.internal.view.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.mcondg.internal.view.plot.Scale.Tick;

/** The x and y axes of a 2-D panel, with its border and grid. */
final class Axes2D implements Axes {
  private static final double TICK = 4;
  private static final double LINE = 19;
  private static final double SLANT = Math.PI / 4;

  /** Points are clamped to this many panel widths away, as Java2D is slow to clip a huge line. */
  private static final double REACH = 100;

  private final Scale x;
  private final Scale y;
  private final Rectangle2D cell;
  private final Rectangle2D area;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;
  private final boolean slanted;

  /** The margin is the width of the y tick labels. A column of panels shares it, to line up. */
  Axes2D(Panel panel, Rectangle2D cell, double margin) {
    this.cell = cell;
    x = panel.scale(0);
    y = panel.scale(1);
    yTicks = yTicks(y, cell);
    double left = margin + 2 * TICK + (y.label().isEmpty() ? 0 : LINE + 2);
    double width = Math.max(1, cell.getWidth() - left - 14);
    int wanted = (int) (width / 75);
    while (wanted > 3 && !x.isCategorical() && isCrowded(x.ticks(wanted), width)) {
      wanted--;
    }
    xTicks = x.ticks(wanted);
    slanted = isCrowded(xTicks, width);
    double labels =
        slanted ? Math.min(Tick.widest(xTicks), slantedRoom()) * Math.sin(SLANT) + 14 : LINE;
    double bottom = TICK + labels + (x.label().isEmpty() ? 0 : LINE);
    double height = Math.max(1, cell.getHeight() - bottom - TICK);
    area = new Rectangle2D.Double(cell.getX() + left, cell.getY() + TICK, width, height);
  }

  static double margin(Panel panel, Rectangle2D cell) {
    return panel.isSpatial()
        ? 0
        : Math.min(cell.getWidth() / 3, Tick.widest(yTicks(panel.scale(1), cell)));
  }

  private static List<Tick> yTicks(Scale scale, Rectangle2D cell) {
    return scale.ticks((int) (cell.getHeight() / 48));
  }

  private static boolean isCrowded(List<Tick> ticks, double width) {
    for (int i = 1; i < ticks.size(); i++) {
      double gap = (ticks.get(i).at() - ticks.get(i - 1).at()) * width;
      if (gap < (ticks.get(i).text().width() + ticks.get(i - 1).text().width()) / 2 + 6) {
        return true;
      }
    }
    return false;
  }

  private double slantedRoom() {
    return cell.getHeight() / 3;
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public Point2D place(double atX, double atY, double atZ) {
    return new Point2D.Double(pageX(x.unit(atX)), pageY(y.unit(atY)));
  }

  private double pageX(double unit) {
    return area.getX() + Math.max(-REACH, Math.min(REACH, unit)) * area.getWidth();
  }

  private double pageY(double unit) {
    return area.getMaxY() - Math.max(-REACH, Math.min(REACH, unit)) * area.getHeight();
  }

  private static void line(Graphics2D g, Color color, double x1, double y1, double x2, double y2) {
    g.setColor(color);
    g.draw(new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void paint(Graphics2D g) {
    g.setStroke(new BasicStroke(0.8f));
    for (Tick tick : xTicks) {
      double at = pageX(tick.at());
      line(g, Style.RULE, at, area.getY(), at, area.getMaxY());
      line(g, Style.INK, at, area.getMaxY(), at, area.getMaxY() + TICK);
      if (slanted) {
        tick.text().within(slantedRoom()).paintTurned(g, at + 2, area.getMaxY() + 10, 1, SLANT);
      } else {
        double overhang = Math.max(0, at + tick.text().width() / 2 - cell.getMaxX() - TICK);
        tick.text().paint(g, at - overhang, area.getMaxY() + TICK + LINE / 2, 0.5);
      }
    }
    double room = area.getX() - cell.getX() - (y.label().isEmpty() ? 0 : LINE) - TICK;
    for (Tick tick : yTicks.stream().filter(tick -> !tick.label().isEmpty()).toList()) {
      double at = pageY(tick.at());
      line(g, Style.RULE, area.getX(), at, area.getMaxX(), at);
      line(g, Style.INK, area.getX() - TICK, at, area.getX(), at);
      tick.text().within(room).paint(g, area.getX() - TICK - 3, at, 1);
    }
    g.setColor(Style.FAINT_INK);
    g.draw(area);
    g.setColor(Style.INK);
    new Text(x.label(), Text.NORMAL)
        .within(area.getWidth())
        .paint(g, area.getCenterX(), cell.getMaxY() - LINE / 2, 0.5);
    new Text(y.label(), Text.NORMAL)
        .within(area.getHeight())
        .paintTurned(g, cell.getX() + LINE / 2, area.getCenterY(), 0.5, Math.PI / 2);
  }
}
