package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Draws;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.BallProgram;

/** The set of points within a Euclidean distance of a centre. */
public final class L2Ball implements Region {
  private final Ball ball;

  private L2Ball(Ball ball) {
    this.ball = ball;
  }

  /** The ball with this centre and radius. */
  public static L2Ball of(double[] center, double radius) {
    return new L2Ball(new Ball("ℓ2 ball", MathArrays::safeNorm, center, radius));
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

  /** A uniform point: all but two entries of a uniform point on a sphere in n + 2 variables. */
  @Override
  public double[] sample(RandomGenerator random) {
    double[] normal = Draws.normal(dimension() + 2, random);
    double length = MathArrays.safeNorm(normal);
    return ball.point(Arrays.stream(normal, 0, dimension()).map(v -> v / length).toArray());
  }

  /**
   * The whole ball for an interior point. A point of the sphere gets the sphere, as a curved face.
   */
  @Override
  public Optional<Face> face(double[] x) {
    return ball.isInterior(x)
        ? Optional.of(ball.interior(this, x, L2Ball::reach))
        : ball.radius > 0 && x.length > 1
            ? Optional.of(new SphereFace(this, ball, x))
            : Optional.empty();
  }

  /**
   * Where a ray leaves the unit ball, by the form of the quadratic formula that avoids
   * cancellation.
   */
  private static double reach(double[] unit, double[] way) {
    double along = Vectors.dot(unit, way);
    double room = 1 - Vectors.dot(unit, unit);
    double root = Math.sqrt(along * along + room);
    return along > 0 ? room / (root + along) : root - along;
  }

  @Override
  public Direction direction(double[][] jacobian, double[] x) {
    DirectionChecks.check(this, jacobian, x);
    double[][] rows = new double[jacobian.length][];
    double[] ranges = new double[jacobian.length];
    Arrays.setAll(rows, i -> MathArrays.scale(ball.radius, jacobian[i]));
    Arrays.setAll(ranges, i -> MathArrays.safeNorm(rows[i]));
    Minimax.Solver solver =
        (shares, target, multipliers) -> {
          BallProgram program = new BallProgram(rows, shares, ball.unit(x));
          double t = program.maximize(multipliers);
          System.arraycopy(ball.point(program.point()), 0, target, 0, x.length);
          return t;
        };
    return Minimax.direction(jacobian, x, rows, ranges, solver);
  }

  @Override
  public String toString() {
    return ball.toString();
  }
}
