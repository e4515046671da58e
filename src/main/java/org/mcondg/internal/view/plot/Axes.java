package org.mcondg.internal.view.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The axes of a panel, laid out on the page. */
interface Axes {
  /** The part of the page that data may cover. */
  Rectangle2D area();

  /** Where a point of the data lies on the page; NaN if it has no place. */
  Point2D place(double x, double y, double z);

  /** Draws the grid, the axes, their ticks and their labels. */
  void paint(Graphics2D g);
}
