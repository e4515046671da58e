package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Draws;
import org.mcondg.internal.base.Feasibility;

/** The set x ≥ 0, Σ xⱼ = total: the shares of a mixture, a budget or a long-only portfolio. */
public final class Simplex implements Region {

  private final double total;
  private final Box bounds;
  private final double[] origin;
  private final AxisHull corners;

  private Simplex(int n, double total) {
    this.total = total;
    bounds = Box.cube(n, n == 1 ? total : 0, total);
    origin = new double[n];
    double[] offsets = new double[n];
    Arrays.fill(offsets, total);
    corners = new AxisHull(origin, IntStream.range(0, n).toArray(), offsets);
  }

  /** The simplex of n shares that sum to 1. */
  public static Simplex of(int n) {
    return of(n, 1);
  }

  /** The simplex of n amounts that sum to a total. */
  public static Simplex of(int n, double total) {
    if (n < 1) {
      throw new IllegalArgumentException(
          "A simplex needs at least one variable, but got " + n + ".");
    }
    if (!(total >= 0 && Double.isFinite(total))) {
      throw new IllegalArgumentException(
          "The total is "
              + total
              + ", so the simplex is "
              + (total > 0 ? "unbounded" : "empty")
              + ". Give a finite total that is not negative.");
    }
    return new Simplex(n, total);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double diameter() {
    return Math.sqrt(2) * bounds.width(0);
  }

  @Override
  public boolean contains(double[] x) {
    return bounds.contains(x)
        && Math.abs(Arrays.stream(x).sum() - total) <= Feasibility.HOLDS * total;
  }

  /** A uniform point. */
  @Override
  public double[] sample(RandomGenerator random) {
    return Arrays.stream(Draws.weights(origin.length, random)).map(w -> total * w).toArray();
  }

  @Override
  public Optional<Face> face(double[] x) {
    return AxisHull.face(origin, total, x);
  }

  @Override
  public Direction direction(double[][] jacobian, double[] x) {
    DirectionChecks.check(this, jacobian, x);
    return corners.direction(jacobian, x);
  }

  @Override
  public String toString() {
    return "the simplex where " + origin.length + " nonnegative variables sum to " + total;
  }
}
