package org.mcondg.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/** A face of a polytope: each bound and constraint that is active at x becomes an equality. */
final class PolytopeFace implements Face {
  final Polyhedron held;
  private final double[] x;

  /** An orthonormal basis of the active rows, in the scaled variables. */
  private final double[][] normals;

  PolytopeFace(Polyhedron whole, double[] x) {
    this.x = x;
    held = whole.activeAt(x);
    normals =
        span(
            IntStream.range(0, held.rows.length)
                .filter(k -> held.constraints.get(k).equality)
                .mapToObj(k -> held.rows[k])
                .toArray(double[][]::new),
            PrimalSimplex.DEPENDENT);
  }

  private static double[][] span(double[][] vectors, double cutoff) {
    if (vectors.length == 0) {
      return vectors;
    }
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(vectors, false));
    double[] sizes = svd.getSingularValues();
    return IntStream.range(0, sizes.length)
        .filter(k -> sizes[k] > cutoff * sizes[0])
        .mapToObj(svd.getV()::getColumn)
        .toArray(double[][]::new);
  }

  int dimension() {
    return (int) IntStream.range(0, x.length).filter(j -> held.box.width(j) > 0).count()
        - normals.length;
  }

  /** An orthonormal basis of the scaled moves within the face. */
  double[][] tangents() {
    double[][] projector = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      projector[j][j] = 1;
      projector[j] = parallel(projector[j]);
    }
    return Arrays.stream(span(projector, 0.5)).map(this::parallel).toArray(double[][]::new);
  }

  @Override
  public Direction direction(double[][] jacobian) {
    return held.direction(jacobian, x);
  }

  @Override
  public double[] edge(double[] d) {
    double[] scaled = new double[x.length];
    Arrays.setAll(scaled, j -> held.box.width(j) > 0 ? d[j] / held.box.width(j) : 0);
    // A short d is parallel only to within the rounding of x, which a long ray would magnify.
    double[] ray = held.image(parallel(scaled));
    double[] floors = held.floors(x);
    double[] ceilings = held.ceilings(x);
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < ray.length; j++) {
      if (ray[j] != 0 && floors[j] < ceilings[j]) {
        reach = Math.min(reach, (ray[j] > 0 ? ceilings[j] : floors[j]) / ray[j]);
      }
    }
    double t = Double.isFinite(reach) ? reach : 0;
    return held.moved(x, Arrays.stream(ray).map(move -> t * move).toArray());
  }

  @Override
  public double[] parallel(double[] vector) {
    double[] part = vector.clone();
    // The second pass removes what rounding left of a vector that was nearly normal.
    for (int pass = 0; pass < 2; pass++) {
      for (double[] normal : normals) {
        Vectors.addScaled(part, -Vectors.dot(normal, part), normal);
      }
      Arrays.setAll(part, j -> held.box.width(j) > 0 ? part[j] : 0);
    }
    return part;
  }
}
