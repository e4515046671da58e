package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;

/** The sphere of an ℓ2 ball, as the curved face of a point on it. */
final class SphereFace implements Face {
  private final Region region;
  private final Ball ball;
  private final double[] x;
  private final double[] outward;

  SphereFace(Region region, Ball ball, double[] x) {
    this.region = region;
    this.ball = ball;
    this.x = x.clone();
    outward = normalized(ball.unit(x));
  }

  @Override
  public Direction direction(double[][] jacobian) {
    return region.direction(
        Arrays.stream(jacobian).map(this::parallel).toArray(double[][]::new), ball.center);
  }

  @Override
  public double[] edge(double[] d) {
    return ball.point(normalized(ball.unit(MathArrays.ebeAdd(x, d))));
  }

  @Override
  public double[] parallel(double[] vector) {
    double[] part = vector.clone();
    Vectors.addScaled(part, -Vectors.dot(vector, outward), outward);
    return part;
  }

  /** In units of the bounds' width the radius is ½, so the curvature is 2. */
  @Override
  public Optional<double[]> curvature() {
    return Optional.of(MathArrays.scale(-2, outward));
  }

  private static double[] normalized(double[] vector) {
    return MathArrays.scale(1 / MathArrays.safeNorm(vector), vector);
  }
}
