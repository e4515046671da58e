package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Draws;

/**
 * The set Σ |xⱼ − centerⱼ| ≤ radius, over which each step moves towards a point with few nonzero
 * offsets.
 */
public final class L1Ball implements Region {
  private final Ball ball;
  private final AxisHull corners;

  private L1Ball(Ball ball) {
    this.ball = ball;
    int count = 2 * ball.center.length;
    corners =
        new AxisHull(
            ball.center,
            IntStream.range(0, count).map(k -> k / 2).toArray(),
            IntStream.range(0, count).mapToDouble(k -> (k % 2 * 2 - 1) * ball.radius).toArray());
  }

  /** The ball with this centre and radius. */
  public static L1Ball of(double[] center, double radius) {
    return new L1Ball(new Ball("ℓ1 ball", L1Ball::norm, center, radius));
  }

  private static double norm(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).sum();
  }

  @Override
  public Box bounds() {
    return ball.bounds;
  }

  @Override
  public double diameter() {
    return 2 * ball.radius;
  }

  @Override
  public boolean contains(double[] x) {
    return ball.contains(x);
  }

  /** A uniform point. */
  @Override
  public double[] sample(RandomGenerator random) {
    double[] unit = Arrays.copyOf(Draws.weights(dimension() + 1, random), dimension());
    Arrays.setAll(unit, j -> random.nextBoolean() ? unit[j] : -unit[j]);
    return ball.point(unit);
  }

  @Override
  public Optional<Face> face(double[] x) {
    return ball.isInterior(x)
        ? Optional.of(ball.interior(this, x, L1Ball::reach))
        : AxisHull.face(ball.center, ball.radius, x);
  }

  /**
   * Where a ray leaves the unit ball, by Newton's method from outside. It terminates since the norm
   * is convex and piecewise linear.
   */
  private static double reach(double[] unit, double[] way) {
    double t = 3;
    while (true) {
      double level = 0;
      double slope = 0;
      for (int j = 0; j < unit.length; j++) {
        double sign = Math.signum(unit[j] + t * way[j]);
        level += sign * unit[j];
        slope += sign * way[j];
      }
      double next = (1 - level) / slope;
      if (!(0 < next && next < t)) {
        return t;
      }
      t = next;
    }
  }

  @Override
  public Direction direction(double[][] jacobian, double[] x) {
    DirectionChecks.check(this, jacobian, x);
    return corners.direction(jacobian, x);
  }

  @Override
  public String toString() {
    return ball.toString();
  }
}
