package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.OpenBounds;
import org.mcondg.internal.base.UnsuitableProblemException;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.BoxFaceProgram;
import org.mcondg.internal.solve.lp.BoxProgram;

/**
 * The set lower ≤ x ≤ upper. Equal bounds fix a variable. A bound may be infinite, but the
 * direction subproblem then has no solution, and is refused.
 *
 * <p>Where several points solve the direction subproblem, a box takes the one with the least sum of
 * slopes, and leaves a variable that no gradient depends on where it is.
 */
public final class Box implements Region {
  private final double[] lower;
  private final double[] upper;
  private final double[] width;
  private final boolean bounded;

  /** A workspace for one thread at a time. Making one costs more than a small subproblem. */
  private @Nullable BoxProgram spare;

  private final AtomicBoolean spareInUse = new AtomicBoolean();

  private Box(double[] lower, double[] upper) {
    if (lower.length != upper.length || lower.length == 0) {
      throw new IllegalArgumentException(
          "A box needs a lower and an upper bound for each of at least one variable, but got "
              + lower.length
              + " and "
              + upper.length
              + ".");
    }
    this.lower = lower;
    this.upper = upper;
    width = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      width[j] = upper[j] - lower[j];
      if (!(width[j] >= 0)) {
        throw new IllegalArgumentException(
            "Variable "
                + (j + 1)
                + " has the bounds ["
                + lower[j]
                + ", "
                + upper[j]
                + "], so the box is empty. "
                + (lower[j] > upper[j] ? "Put the lower bound first." : "Give numbers as bounds."));
      }
    }
    bounded = Vectors.max(width) < Double.POSITIVE_INFINITY;
  }

  /** The box with these bounds, which must be in order, and may be infinite. */
  public static Box of(double[] lower, double[] upper) {
    return new Box(lower.clone(), upper.clone());
  }

  /** The box [lower, upper]ⁿ. */
  public static Box cube(int n, double lower, double upper) {
    if (n < 1) {
      throw new IllegalArgumentException("A box needs at least one variable, but got " + n + ".");
    }
    double[] lowers = new double[n];
    double[] uppers = new double[n];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return new Box(lowers, uppers);
  }

  /** The lower bound of variable j, counted from 0. */
  public double lower(int j) {
    return lower[j];
  }

  /** The upper bound of variable j, counted from 0. */
  public double upper(int j) {
    return upper[j];
  }

  /** The distance between the bounds of variable j, counted from 0. */
  public double width(int j) {
    return width[j];
  }

  /**
   * The middle of the box; where a bound is infinite, the middle of what {@link #sample} covers.
   */
  public double[] center() {
    double[] center = new double[lower.length];
    Arrays.setAll(
        center,
        j ->
            Double.isFinite(width[j])
                ? lower[j] + width[j] / 2
                : OpenBounds.nearCenter(lower[j], upper[j]));
    return center;
  }

  @Override
  public Box bounds() {
    return this;
  }

  @Override
  public int dimension() {
    return lower.length;
  }

  @Override
  public double diameter() {
    return Math.sqrt(Vectors.dot(width, width));
  }

  @Override
  public boolean contains(double[] x) {
    return x.length == lower.length && firstOutside(x) < 0;
  }

  /** The point of the box that is nearest to x. */
  double[] nearest(double[] x) {
    double[] point = new double[x.length];
    Arrays.setAll(point, j -> Math.max(lower[j], Math.min(upper[j], x[j])));
    return point;
  }

  /** The smallest box that holds this one and x. */
  Box including(double[] x) {
    double[] from = new double[x.length];
    double[] to = new double[x.length];
    Arrays.setAll(from, j -> Math.min(lower[j], x[j]));
    Arrays.setAll(to, j -> Math.max(upper[j], x[j]));
    return new Box(from, to);
  }

  boolean holds(Box other) {
    return contains(other.lower) && contains(other.upper);
  }

  /** The first variable that is out of bounds, or −1. */
  int firstOutside(double[] x) {
    for (int j = 0; j < lower.length; j++) {
      if (!(lower[j] <= x[j] && x[j] <= upper[j]) || Double.isInfinite(x[j])) {
        return j;
      }
    }
    return -1;
  }

  /**
   * A uniform point. A bound that is infinite, or 10¹² or more and so stands for infinity, counts
   * as ten times the size of the other bound, and at least as ±10.
   */
  @Override
  public double[] sample(RandomGenerator random) {
    double[] x = new double[lower.length];
    for (int j = 0; j < x.length; j++) {
      double from = OpenBounds.nearLower(lower[j], upper[j]);
      double to = OpenBounds.nearUpper(lower[j], upper[j]);
      x[j] = Math.min(to, from + random.nextDouble() * (to - from));
    }
    return x;
  }

  @Override
  public Optional<Face> face(double[] x) {
    BoxFaceProgram face = new BoxFaceProgram(lower, upper);
    return bounded && face.moveTo(x) ? Optional.of(new BoxFace(face, x.clone())) : Optional.empty();
  }

  @Override
  public Direction direction(double[][] jacobian, double[] x) {
    requireBounded();
    DirectionChecks.checkShape(this, jacobian, x);
    if (spareInUse.getAndSet(true)) {
      return direction(new BoxProgram(lower, upper, jacobian.length), jacobian, x);
    }
    try {
      if (spare == null || !spare.fits(jacobian.length)) {
        spare = new BoxProgram(lower, upper, jacobian.length);
      }
      return direction(spare, jacobian, x);
    } finally {
      spareInUse.setRelease(false);
    }
  }

  private static Direction direction(BoxProgram program, double[][] jacobian, double[] x) {
    program.forget();
    double[] target = new double[x.length];
    double[] slopes = new double[jacobian.length];
    if (Double.isNaN(program.solve(jacobian, x, target, slopes))) {
      DirectionChecks.checkEntries(jacobian);
      throw new IllegalArgumentException(
          "A gradient times the width of the box overflows. Scale the objectives down.");
    }
    return new Direction(target, slopes, program.weights());
  }

  @Override
  public Oracle oracle(int objectives) {
    requireBounded();
    return new BoxProgram(lower, upper, objectives)::solve;
  }

  boolean isBounded() {
    return bounded;
  }

  void requireBounded() {
    if (!bounded) {
      throw new UnsuitableProblemException(
          "The direction subproblem has no solution over an unbounded set. Give finite bounds.");
    }
  }

  @Override
  public String toString() {
    return "a box in " + lower.length + (lower.length == 1 ? " variable" : " variables");
  }
}
