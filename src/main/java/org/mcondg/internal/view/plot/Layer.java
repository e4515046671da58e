package org.mcondg.internal.view.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One series of a panel. */
public final class Layer {
  /** How a series is drawn. A NaN breaks a line. */
  public enum Kind {
    LINE(1.9f, 1),
    /** A line that keeps each value until the next x. */
    STEPS(1.9f, 1),
    DASHED(1.5f, 1),
    /** A broad line, drawn under others to highlight them. */
    HIGHLIGHT(6, 1),
    /** Many thin lines, with a NaN between one and the next. */
    THIN_LINES(1, 0.45),
    /** A dashed horizontal line across the panel. */
    LEVEL(1, 1),
    /** The area between y and z. */
    BAND(7, 0.22),
    /** A band that is nearly opaque, for stacking. */
    AREA(9, 0.9),
    /** A bar from y to z at each x. */
    RANGES(7, 0.45),
    POINTS(1, 1),
    /** Small dots that sample a set. */
    CLOUD(1, 1),
    /** A point with its name beside it, rather than in the legend. */
    MARK(1, 1),
    /** A name centred on a point. */
    NOTE(1, 1);

    private final float width;
    private final double opacity;

    Kind(float width, double opacity) {
      this.width = width;
      this.opacity = opacity;
    }

    boolean isDashed() {
      return this == DASHED || this == LEVEL;
    }

    boolean isFilled() {
      return this == BAND || this == AREA;
    }

    boolean isInterval() {
      return isFilled() || this == RANGES;
    }

    boolean isLabel() {
      return this == MARK || this == NOTE;
    }

    boolean isScatter() {
      return this == POINTS || this == CLOUD || isLabel();
    }

    BasicStroke stroke() {
      // A round end would make a range look longer than it is.
      int cap = isInterval() ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND;
      float[] dashes = isDashed() ? new float[] {5, 5} : null;
      return new BasicStroke(width, cap, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    Color color(Style style) {
      Color c = style.color();
      return new Color(c.getRed(), c.getGreen(), c.getBlue(), (int) (255 * opacity));
    }
  }

  final Kind kind;
  public final String name;
  public final double[] x;
  public final double[] y;

  /** The third coordinate, or the upper ends of a band or of ranges; otherwise empty. */
  public final double[] z;

  /** Null if the style follows from the name. */
  final @Nullable Style style;

  private Layer(Kind kind, String name, double[] x, double[] y, double[] z, @Nullable Style style) {
    this.kind = kind;
    this.name = name;
    this.x = x;
    this.y = y;
    this.z = z;
    this.style = style;
  }

  /** A layer from copies of x, y and perhaps z. */
  public static Layer of(Kind kind, String name, double[]... columns) {
    if (Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
      throw new IllegalArgumentException(
          "The arrays of '"
              + name
              + "' have lengths "
              + Arrays.stream(columns).map(column -> column.length).toList()
              + ". Give each the same length.");
    }
    double[] z = columns.length > 2 ? columns[2].clone() : new double[0];
    return new Layer(kind, name, columns[0].clone(), columns[1].clone(), z, null);
  }

  /** A layer from points with two or three coordinates. */
  public static Layer ofRows(Kind kind, String name, double[]... points) {
    int size = points.length == 0 ? 2 : points[0].length;
    if (size < 2 || size > 3 || Arrays.stream(points).anyMatch(point -> point.length != size)) {
      throw new IllegalArgumentException(
          "The points of '"
              + name
              + "' must all have 2 coordinates or all have 3. For more, use Charts.parallel.");
    }
    double[][] columns = new double[size][];
    Arrays.setAll(columns, i -> Arrays.stream(points).mapToDouble(point -> point[i]).toArray());
    return of(kind, name, columns);
  }

  public Layer styled(Style chosen) {
    return new Layer(kind, name, x, y, z, chosen);
  }

  boolean isSpatial() {
    return z.length > 0 && !kind.isInterval();
  }

  /** The values that axis 0, 1 or 2 must span. */
  DoubleStream extent(int axis) {
    if (axis == 0) {
      return kind == Kind.LEVEL ? DoubleStream.empty() : Arrays.stream(x);
    }
    if (axis == 1 && kind.isInterval()) {
      return DoubleStream.concat(Arrays.stream(y), Arrays.stream(z));
    }
    return Arrays.stream(axis == 1 ? y : z);
  }
}
