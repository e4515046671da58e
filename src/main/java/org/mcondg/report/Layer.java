package org.mcondg.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One series of a panel. */
final class Layer {
  /** How a series is drawn. A NaN breaks a line. */
  enum Kind {
    LINE,
    DASHED,
    /** A broad, pale line that others can lie on. */
    HIGHLIGHT,
    /** Many thin lines, one after another with a NaN between them. */
    THREADS,
    /** A horizontal line across the panel. */
    LEVEL,
    /** The area between y and z. */
    BAND,
    /** A bar from y to z at each x. */
    RANGES,
    POINTS,
    /** Small dots that stand for a set. */
    CLOUD,
    /** A point with its name beside it, rather than in the legend. */
    MARK,
    /** A name centred on a point. */
    NOTE
  }

  final Kind kind;
  final String name;
  final double[] x;
  final double[] y;

  /** The third coordinate, or the upper ends of a band or of ranges; otherwise empty. */
  final double[] z;

  /** Null where the name decides. */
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
  static Layer of(Kind kind, String name, double[]... columns) {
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
  static Layer ofRows(Kind kind, String name, double[]... points) {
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

  Layer styled(Style chosen) {
    return new Layer(kind, name, x, y, z, chosen);
  }

  boolean isInterval() {
    return kind == Kind.BAND || kind == Kind.RANGES;
  }

  boolean isSpatial() {
    return z.length > 0 && !isInterval();
  }

  boolean isLabel() {
    return kind == Kind.MARK || kind == Kind.NOTE;
  }

  boolean isInLegend() {
    return !isLabel() && !name.isBlank();
  }

  /** The values that axis 0, 1 or 2 must span. */
  DoubleStream extent(int axis) {
    if (axis == 0) {
      return kind == Kind.LEVEL ? DoubleStream.empty() : Arrays.stream(x);
    }
    if (axis == 1 && isInterval()) {
      return DoubleStream.concat(Arrays.stream(y), Arrays.stream(z));
    }
    return Arrays.stream(axis == 1 ? y : z);
  }
}
