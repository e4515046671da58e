package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A set given by linear equalities and inequalities.
 *
 * <pre>{@code
 * Polytope.within(Box.cube(3, 0, 0.6)).equalTo(new double[] {1, 1, 1}, 1).build();
 * }</pre>
 *
 * <p>Bounds hold exactly, and constraints to 10⁻¹⁰ of their terms plus 10⁻¹³ of their range. The
 * {@link #diameter} is that of the bounds, since the exact one is intractable. A polytope may be
 * unbounded, but the direction subproblem then has no solution, and is refused.
 */
public final class Polytope implements Region {
  private final OuterBox given;
  private final Polyhedron polyhedron;

  /** The whole set, or a modest part of one that is open. It sets tolerances, and is sampled. */
  private final Polyhedron near;

  private final double[] interiorPoint;

  /** Made on first use, as it costs n³. Threads that race make equal ones. */
  private volatile @Nullable HitAndRun walk;

  private Polytope(OuterBox given, List<LinearConstraint> constraints) {
    this.given = given;
    boolean open = given.isOpen();
    OuterBox.Measured found = given.measure(open);
    near = found.tight;
    polyhedron = open ? new Polyhedron(given.bounds(), constraints) : near;
    interiorPoint = given.refined(found.interiorPoint, near.box);
  }

  /** Starts a polytope that lies within a box. */
  public static Builder within(Box box) {
    double[] lower = new double[box.dimension()];
    double[] upper = new double[box.dimension()];
    Arrays.setAll(lower, box::lower);
    Arrays.setAll(upper, box::upper);
    return new Builder(lower, upper, List.of());
  }

  /** Starts a polytope in n variables that have no bounds. */
  public static Builder inDimension(int n) {
    if (n < 1) {
      throw new IllegalArgumentException(
          "A polytope needs at least one variable, but got " + n + ".");
    }
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new Builder(lower, upper, List.of());
  }

  /**
   * The smallest box that holds the set; if the set is unbounded, the bounds as they were given.
   */
  @Override
  public Box bounds() {
    return polyhedron.box;
  }

  /** The constraints a · x ≤ b, one in each row: the entries of a, and then b. */
  public double[][] inequalities() {
    return rows(false);
  }

  /** The constraints a · x = b, one in each row: the entries of a, and then b. */
  public double[][] equalities() {
    return rows(true);
  }

  private double[][] rows(boolean equality) {
    return polyhedron.constraints.stream()
        .filter(constraint -> constraint.equality == equality)
        .map(c -> DoubleStream.concat(Arrays.stream(c.a), DoubleStream.of(c.b)).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public boolean contains(double[] x) {
    return x.length == dimension() && given.holds(x) && near.admits(x);
  }

  /**
   * A point of the set, off every bound and inequality that it can be off. Unlike a sample, it
   * costs nothing at any size.
   */
  public double[] interiorPoint() {
    return interiorPoint.clone();
  }

  /** A nearly uniform point, by hit-and-run; of an unbounded set, from a part near the origin. */
  @Override
  public double[] sample(RandomGenerator random) {
    HitAndRun made = walk;
    if (made == null) {
      made = new HitAndRun(near, interiorPoint);
      walk = made;
    }
    return given.refined(made.sample(random), near.box);
  }

  @Override
  public Optional<Face> face(double[] x) {
    if (!bounds().isBounded()) {
      return Optional.empty();
    }
    PolytopeFace face = new PolytopeFace(polyhedron, polyhedron.moved(x, new double[x.length]));
    return face.dimension() > 0 ? Optional.of(face) : Optional.empty();
  }

  @Override
  public Direction direction(double[][] jacobian, double[] x) {
    bounds().requireBounded();
    DirectionChecks.check(this, jacobian, x);
    // A vertex worked out by hand may lie a rounding outside the bounds worked out here.
    return polyhedron.direction(jacobian, polyhedron.moved(x, new double[x.length]));
  }

  @Override
  public String toString() {
    int count = polyhedron.constraints.size();
    return "a polytope in "
        + dimension()
        + (dimension() == 1 ? " variable with " : " variables with ")
        + count
        + (count == 1 ? " constraint" : " constraints");
  }

  /** The constraints so far, which errors count from 1. Each call returns a new builder. */
  public static final class Builder {
    private final double[] lower;
    private final double[] upper;
    private final List<LinearConstraint> constraints;

    private Builder(double[] lower, double[] upper, List<LinearConstraint> constraints) {
      this.lower = lower;
      this.upper = upper;
      this.constraints = constraints;
    }

    /** Adds a · x ≤ b. */
    public Builder atMost(double[] a, double b) {
      return with(a.clone(), b, false);
    }

    /** Adds a · x ≥ b. */
    public Builder atLeast(double[] a, double b) {
      return with(Arrays.stream(a).map(entry -> -entry).toArray(), -b, false);
    }

    /** Adds a · x = b. */
    public Builder equalTo(double[] a, double b) {
      return with(a.clone(), b, true);
    }

    private Builder with(double[] a, double b, boolean equality) {
      String name = "Constraint " + (constraints.size() + 1);
      if (a.length != lower.length) {
        throw new IllegalArgumentException(
            name
                + " has "
                + a.length
                + " coefficients, but the polytope has "
                + lower.length
                + " variables.");
      }
      if (!Double.isFinite(b) || !Arrays.stream(a).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            name + " has a coefficient or a right-hand side that is not a finite number.");
      }
      List<LinearConstraint> more = new ArrayList<>(constraints);
      more.add(new LinearConstraint(a, b, equality));
      return new Builder(lower, upper, more);
    }

    /**
     * The polytope.
     *
     * @throws IllegalArgumentException if it is empty
     */
    public Polytope build() {
      return new Polytope(new OuterBox(lower, upper, constraints), constraints);
    }
  }
}
