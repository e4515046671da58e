package org.mcondg.internal.view.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** A marker's shape. XChart's own are filled; open ones let one series show through another. */
public enum Glyph {
  ASTERISK,
  CIRCLE,
  TRIANGLE,
  DIAMOND,
  SQUARE,
  WEDGE,
  CROSS,
  PLUS,
  DOT,
  STAR;

  void paint(Graphics2D g, double x, double y, double radius) {
    Shape shape = shape(x, y, radius);
    if (this == DOT || this == STAR) {
      g.fill(shape);
    } else {
      g.setStroke(
          new BasicStroke(
              (float) Math.min(1.15, radius / 2.5), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(shape);
    }
  }

  private Shape shape(double x, double y, double r) {
    return switch (this) {
      case DOT -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
      case CIRCLE -> DOT.shape(x, y, 1.15 * r);
      case ASTERISK -> polygon(x, y, 0.9 * r, 0, 12, 0);
      case CROSS -> polygon(x, y, 1.2 * r, 0, 8, Math.PI / 4);
      case PLUS -> polygon(x, y, 1.2 * r, 0, 8, 0);
      case TRIANGLE -> polygon(x, y, 1.2 * r, 1.2 * r, 3, 0);
      case WEDGE -> polygon(x, y, 1.2 * r, 1.2 * r, 3, Math.PI);
      case DIAMOND -> polygon(x, y, 1.2 * r, 1.2 * r, 4, 0);
      case SQUARE -> polygon(x, y, 1.2 * r, 1.2 * r, 4, Math.PI / 4);
      case STAR -> polygon(x, y, 2 * r, 0.85 * r, 10, 0);
    };
  }

  /** Corners alternate between two radii. With a radius of 0, the polygon is a set of spokes. */
  private static Shape polygon(
      double x, double y, double even, double odd, int corners, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + even * Math.sin(turn), y - even * Math.cos(turn));
    for (int i = 1; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      double r = i % 2 == 0 ? even : odd;
      path.lineTo(x + r * Math.sin(angle), y - r * Math.cos(angle));
    }
    path.closePath();
    return path;
  }
}
