package org.mcondg.report;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Thinning and dashing of points on the page. A NaN point is a gap in a line. */
final class Polylines {
  static final Point2D GAP = new Point2D.Double(Double.NaN, Double.NaN);

  /** The most points of one series that are drawn. */
  static final int LIMIT = 4000;

  /** More squares than a page is high, so that each square has a number of its own. */
  private static final long ROW = 10_007;

  private static final double DASH = 5;
  private static final double PERIOD = 10;

  private Polylines() {}

  static boolean isGap(Point2D point) {
    return Double.isNaN(point.getX() + point.getY());
  }

  /** Keeps, of each stretch of a long line, the ends, the highest, the lowest and any gap. */
  static List<Point2D> thinLine(List<Point2D> line) {
    if (line.size() <= LIMIT) {
      return line;
    }
    Set<Integer> kept = new TreeSet<>(List.of(0, line.size() - 1));
    Comparator<Integer> byHeight = Comparator.comparingDouble(k -> line.get(k).getY());
    int longest = 4 * line.size() / LIMIT + 1;
    for (int from = 0, to = 1; from < line.size(); from = to++) {
      // A log axis spreads the first points far apart, and each of them shows.
      boolean sparse = kept.size() < LIMIT / 4;
      while (to < Math.min(line.size(), from + longest)
          && !(sparse && Math.abs(line.get(to).getX() - line.get(from).getX()) > 1)) {
        to++;
      }
      List<Integer> drawn =
          IntStream.range(from, to).filter(k -> !isGap(line.get(k))).boxed().toList();
      IntStream.range(from, to).filter(k -> isGap(line.get(k))).limit(1).forEach(kept::add);
      if (!drawn.isEmpty()) {
        kept.add(Collections.min(drawn, byHeight));
        kept.add(Collections.max(drawn, byHeight));
      }
    }
    return kept.stream().map(line::get).toList();
  }

  /** Keeps one point in each square of the finest grid that leaves few enough, so outliers stay. */
  static List<Point2D> thinPoints(List<Point2D> points) {
    List<Point2D> kept = points;
    for (double side = 1; kept.size() > LIMIT; side *= 1.3) {
      double square = side;
      Set<Long> taken = new HashSet<>();
      kept =
          kept.stream()
              .filter(
                  p ->
                      taken.add(
                          Math.round(p.getX() / square) * ROW + Math.round(p.getY() / square)))
              .toList();
    }
    return kept;
  }

  /** XChart starts a stroke's dashes afresh at each point, so that a dense curve looks solid. */
  static List<Point2D> dashes(List<Point2D> line) {
    List<Point2D> dashes = new ArrayList<>();
    double travelled = 0;
    for (int k = 1; k < line.size(); k++) {
      Point2D from = line.get(k - 1);
      Point2D to = line.get(k);
      double length = from.distance(to);
      if (!(length > 0)) {
        continue;
      }
      for (double start = -(travelled % PERIOD); start < length; start += PERIOD) {
        if (start + DASH > 0) {
          dashes.add(between(from, to, Math.max(0, start) / length));
          dashes.add(between(from, to, Math.min(length, start + DASH) / length));
          dashes.add(GAP);
        }
      }
      travelled += length;
      if (travelled > LIMIT * PERIOD) {
        return line; // So tangled a line hides its own dashes.
      }
    }
    return dashes;
  }

  private static Point2D between(Point2D from, Point2D to, double share) {
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }
}
