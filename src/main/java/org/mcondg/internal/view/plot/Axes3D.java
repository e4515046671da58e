package org.mcondg.internal.view.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.hipparchus.stat.descriptive.moment.Variance;
import org.mcondg.internal.view.plot.Scale.Tick;

/** The axes of a 3-D panel: a unit cube in parallel projection, with its floor and far walls. */
final class Axes3D implements Axes {
  private static final double ELEVATION = Math.toRadians(24);

  /** The azimuths to choose from, in degrees, the usual one first. */
  private static final List<Double> VIEWS = List.of(-55.0, -125.0, 35.0, 125.0);

  private static final double CLEARER = 2;
  private static final Color WALL = new Color(0xF8F8F8);
  private static final Color GRID = new Color(0xDDDDDD);

  private final List<Scale> scales;
  private final Rectangle2D cell;
  private final Rectangle2D box;
  private final double sin;
  private final double cos;
  private final int tickCount;

  /** The corner of the floor that is furthest from the eye. */
  private final double[] far;

  Axes3D(Panel panel, Rectangle2D cell) {
    this.cell = cell;
    scales = List.of(panel.scale(0), panel.scale(1), panel.scale(2));
    double azimuth = Double.isNaN(panel.azimuth()) ? clearestView(panel) : panel.azimuth();
    sin = Math.sin(Math.toRadians(azimuth));
    cos = Math.cos(Math.toRadians(azimuth));
    far = new double[] {cos > 0 ? 0 : 1, sin > 0 ? 0 : 1, 0};
    tickCount = (int) Math.min(5, Math.min(cell.getWidth(), cell.getHeight()) / 80);
    double left = 33 + Math.max(widest(2), widest(sin * cos < 0 ? 0 : 1));
    double right = 22 + widest(sin * cos < 0 ? 1 : 0);
    double height = Math.max(1, cell.getHeight() - 44);
    double room = Math.max(1, cell.getWidth() - left - right);
    double width = Math.min(room, 1.25 * height);
    box =
        new Rectangle2D.Double(
            cell.getX() + left + (room - width) / 2, cell.getY() + 4, width, height);
  }

  /** The usual view, unless another spreads the points much more, as for a front seen edge on. */
  private double clearestView(Panel panel) {
    double best = VIEWS.get(0);
    double widest = CLEARER * spread(panel, best);
    for (double azimuth : VIEWS) {
      double spread = spread(panel, azimuth);
      best = spread > widest ? azimuth : best;
      widest = Math.max(widest, spread);
    }
    return best;
  }

  /** The product of the variances of the projected points, across and up. */
  private double spread(Panel panel, double azimuth) {
    double s = Math.sin(Math.toRadians(azimuth));
    double c = Math.cos(Math.toRadians(azimuth));
    Variance across = new Variance();
    Variance up = new Variance();
    for (Layer layer : panel.layers()) {
      for (int k = 0; k < layer.z.length; k++) {
        double[] flat = flatten(unit(layer.x[k], layer.y[k], layer.z[k]), s, c);
        if (Double.isFinite(flat[0] + flat[1])) {
          across.increment(flat[0]);
          up.increment(flat[1]);
        }
      }
    }
    return across.getResult() * up.getResult();
  }

  private double[] unit(double x, double y, double z) {
    return new double[] {scales.get(0).unit(x), scales.get(1).unit(y), scales.get(2).unit(z)};
  }

  /** Projects a point of the cube: how far right of and above the centre it is seen. */
  private static double[] flatten(double[] unit, double sin, double cos) {
    double near = cos * (unit[0] - 0.5) + sin * (unit[1] - 0.5);
    return new double[] {
      -sin * (unit[0] - 0.5) + cos * (unit[1] - 0.5),
      Math.cos(ELEVATION) * (unit[2] - 0.5) - Math.sin(ELEVATION) * near
    };
  }

  private double widest(int axis) {
    return Tick.widest(scales.get(axis).ticks(tickCount));
  }

  @Override
  public Rectangle2D area() {
    return cell;
  }

  @Override
  public Point2D place(double x, double y, double z) {
    double[] unit = unit(x, y, z);
    for (double share : unit) {
      if (share < 0 || share > 1) {
        return new Point2D.Double(Double.POSITIVE_INFINITY, 0);
      }
    }
    return project(unit);
  }

  private Point2D project(double[] unit) {
    double spread = Math.abs(sin) + Math.abs(cos);
    double[] flat = flatten(unit, sin, cos);
    double tall = Math.cos(ELEVATION) + Math.sin(ELEVATION) * spread;
    return new Point2D.Double(
        box.getCenterX() + flat[0] / spread * box.getWidth(),
        box.getCenterY() - flat[1] / tall * box.getHeight());
  }

  private static double[] moved(double[] point, int axis, double to) {
    double[] moved = point.clone();
    moved[axis] = to;
    return moved;
  }

  private double[] opposite(double[] point, int axis) {
    return moved(point, axis, 1 - far[axis]);
  }

  @Override
  public void paint(Graphics2D g) {
    g.setStroke(new BasicStroke(0.8f));
    for (int normal = 0; normal < 3; normal++) {
      paintWall(g, (normal + 1) % 3, (normal + 2) % 3);
    }
    paintAxis(g, 0, opposite(far, 1), 1);
    paintAxis(g, 1, opposite(far, 0), 0);
    int leftward = project(opposite(far, 0)).getX() < project(opposite(far, 1)).getX() ? 0 : 1;
    paintAxis(g, 2, opposite(far, leftward), leftward);
  }

  private void paintWall(Graphics2D g, int a, int b) {
    Path2D wall = new Path2D.Double();
    wall.append(segment(far, opposite(far, a)), false);
    wall.append(segment(opposite(opposite(far, a), b), opposite(far, b)), true);
    wall.closePath();
    g.setColor(WALL);
    g.fill(wall);
    g.setColor(GRID);
    g.draw(wall);
    for (int[] pair : new int[][] {{a, b}, {b, a}}) {
      for (Tick tick : scales.get(pair[0]).ticks(tickCount)) {
        double[] start = moved(far, pair[0], tick.at());
        g.draw(segment(start, opposite(start, pair[1])));
      }
    }
  }

  /** Draws an axis along the edge through a corner, its ticks pointing along another axis. */
  private void paintAxis(Graphics2D g, int axis, double[] corner, int outward) {
    Line2D edge = segment(moved(corner, axis, 0), moved(corner, axis, 1));
    Line2D out = segment(far, opposite(far, outward));
    double length = Math.max(1, out.getP1().distance(out.getP2()));
    double dx = (out.getX2() - out.getX1()) / length;
    double dy = (out.getY2() - out.getY1()) / length;
    g.setColor(Style.INK);
    g.draw(edge);
    for (Tick tick : scales.get(axis).ticks(tickCount)) {
      Point2D at = project(moved(corner, axis, tick.at()));
      g.draw(new Line2D.Double(at.getX(), at.getY(), at.getX() + 4 * dx, at.getY() + 4 * dy));
      tick.text().paint(g, at.getX() + 6 * dx, at.getY() + (axis == 2 ? -1 : 9), dx < 0 ? 1 : 0);
    }
    double slope = Math.atan((edge.getY1() - edge.getY2()) / (edge.getX2() - edge.getX1()));
    double angle = axis == 2 ? Math.PI / 2 : slope;
    double away = (widest(axis) + 6) * Math.abs(Math.sin(angle)) + (axis == 2 ? 15 : 25);
    Point2D middle = project(moved(corner, axis, 0.5));
    double x = middle.getX() + away * (axis == 2 ? -1 : Math.sin(angle));
    new Text(scales.get(axis).label(), Text.NORMAL)
        .within(edge.getP1().distance(edge.getP2()) + 20)
        .paintTurned(g, x, middle.getY() + away * Math.cos(angle), 0.5, angle);
  }

  private Line2D segment(double[] from, double[] to) {
    return new Line2D.Double(project(from), project(to));
  }
}
