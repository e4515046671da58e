package org.mcondg.report;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.mcondg.report.Scale.Tick;

/** Two axes. */
final class FlatFrame implements Frame {
  private static final double TICK = 4;
  private static final double LINE = 19;
  private static final double SLANT = Math.PI / 4;

  /** How far outside its area a point may be placed; Java2D is slow to clip a huge line. */
  private static final double REACH = 100;

  private final Scale x;
  private final Scale y;
  private final Rectangle2D cell;
  private final Rectangle2D area;
  private final List<Tick> across;
  private final List<Tick> up;
  private final boolean slanted;

  /** The margin holds the labels of the y ticks. Panels of a grid share it, and so line up. */
  FlatFrame(Panel panel, Rectangle2D cell, double margin) {
    this.cell = cell;
    x = panel.scale(0);
    y = panel.scale(1);
    up = upTicks(y, cell);
    double left = margin + 2 * TICK + (y.label().isEmpty() ? 0 : LINE + 2);
    double width = Math.max(1, cell.getWidth() - left - 14);
    int wanted = (int) (width / 75);
    while (wanted > 3 && !x.isCategorical() && isCrowded(x.ticks(wanted), width)) {
      wanted--;
    }
    across = x.ticks(wanted);
    slanted = isCrowded(across, width);
    double labels = slanted ? Math.min(widest(across), longest()) * Math.sin(SLANT) + 14 : LINE;
    double bottom = TICK + labels + (x.label().isEmpty() ? 0 : LINE);
    double height = Math.max(1, cell.getHeight() - bottom - TICK);
    area = new Rectangle2D.Double(cell.getX() + left, cell.getY() + TICK, width, height);
  }

  static double margin(Panel panel, Rectangle2D cell) {
    return panel.isSpatial()
        ? 0
        : Math.min(cell.getWidth() / 3, widest(upTicks(panel.scale(1), cell)));
  }

  private static List<Tick> upTicks(Scale scale, Rectangle2D cell) {
    return scale.ticks((int) (cell.getHeight() / 48));
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> text(tick).width()).max().orElse(0);
  }

  private static boolean isCrowded(List<Tick> ticks, double width) {
    for (int i = 1; i < ticks.size(); i++) {
      double gap = (ticks.get(i).at() - ticks.get(i - 1).at()) * width;
      if (gap < (text(ticks.get(i)).width() + text(ticks.get(i - 1)).width()) / 2 + 6) {
        return true;
      }
    }
    return false;
  }

  private static Text text(Tick tick) {
    return new Text(tick.label(), Text.SMALL);
  }

  private double longest() {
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

  @Override
  public void paint(Graphics2D g) {
    g.setStroke(new BasicStroke(0.8f));
    for (Tick tick : across) {
      double at = pageX(tick.at());
      g.setColor(Style.RULE);
      g.draw(new Line2D.Double(at, area.getY(), at, area.getMaxY()));
      g.setColor(Style.INK);
      g.draw(new Line2D.Double(at, area.getMaxY(), at, area.getMaxY() + TICK));
      if (slanted) {
        text(tick).within(longest()).paintTurned(g, at + 2, area.getMaxY() + 10, 1, SLANT);
      } else {
        double overhang = Math.max(0, at + text(tick).width() / 2 - cell.getMaxX() - TICK);
        text(tick).paint(g, at - overhang, area.getMaxY() + TICK + LINE / 2, 0.5);
      }
    }
    double room = area.getX() - cell.getX() - (y.label().isEmpty() ? 0 : LINE) - TICK;
    for (Tick tick : up.stream().filter(tick -> !tick.label().isEmpty()).toList()) {
      double at = pageY(tick.at());
      g.setColor(Style.RULE);
      g.draw(new Line2D.Double(area.getX(), at, area.getMaxX(), at));
      g.setColor(Style.INK);
      g.draw(new Line2D.Double(area.getX() - TICK, at, area.getX(), at));
      text(tick).within(room).paint(g, area.getX() - TICK - 3, at, 1);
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
