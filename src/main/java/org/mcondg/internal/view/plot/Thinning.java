package org.mcondg.internal.view.plot;

import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reduces a long series to the points that show on the page. A NaN point is a gap in a line. */
final class Thinning {
  static final Point2D GAP = new Point2D.Double(Double.NaN, Double.NaN);

  /** The most points of one series that are drawn. */
  static final int LIMIT = 4000;

  /** Exceeds the height of any page, so that column * ROW + row numbers a grid square uniquely. */
  private static final long ROW = 10_007;

  private Thinning() {}

  static boolean isGap(Point2D point) {
    return Double.isNaN(point.getX() + point.getY());
  }

  /** Keeps, of each stretch of a long line, the ends, the highest, the lowest and any gap. */
  static List<Point2D> line(List<Point2D> line) {
    if (line.size() <= LIMIT) {
      return line;
    }
    Set<Integer> kept = new TreeSet<>(List.of(0, line.size() - 1));
    Comparator<Integer> byHeight = Comparator.comparingDouble(k -> line.get(k).getY());
    int longest = 4 * line.size() / LIMIT + 1;
    for (int from = 0, to = 1; from < line.size(); from = to++) {
      // Points over a pixel apart, such as the first ones on a log axis, are all kept.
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
  static List<Point2D> scatter(List<Point2D> points) {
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
}
