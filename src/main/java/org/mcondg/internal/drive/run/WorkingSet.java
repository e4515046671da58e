package org.mcondg.internal.drive.run;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/**
 * The feasible set with its far bounds replaced by near ones: a box-shaped trust region around the
 * current point. On most problems it is the whole set throughout.
 *
 * <p>The default method and the relative stopping test measure each variable by the width of its
 * bounds. Bounds of ±10²⁰ would make every step and every slope look negligible, so a variable
 * whose bounds dwarf its own size gets artificial ones. The point is kept well inside those, so it
 * is stationary in the working set exactly when it is stationary in the whole set.
 */
public final class WorkingSet {
  /** Artificial bounds lie this many times the variable's size to either side of it. */
  private static final double RADIUS = 10;

  /** Bounds wider than this many times the variable's size are never trusted to end a run. */
  private static final double WIDE = 1e4;

  /** Bounds wider than this many times its size at the start are open: as good as infinite. */
  private static final double OPEN = 1e9;

  /** A step or a variable's effect is negligible below this share of the widths or the ranges. */
  private static final double NEGLIGIBLE = 1e-6;

  /** An artificial bound is moved when the point comes within this share of the width. */
  private static final double MARGIN = 0.1;

  /** Measuring a variable costs a value of F, so no run measures more than this many. */
  private static final int MOST_MEASURED = 200;

  private final Region whole;
  private final Box outer;
  private final int n;
  private final boolean open;
  private final double[] lower;
  private final double[] upper;
  private final double[] x;
  private final double[] lastStep;

  /** The largest |xⱼ| of the run so far. */
  private final double[] largest;

  /** Σᵢ |∂ⱼfᵢ| at the start; infinite once {@link #widenHidden} has dealt with variable j. */
  private final double[] firstDerivatives;

  /** The sizes that {@link #measureSmall} or {@link #widenHidden} has found, or 0. */
  private final double[] measured;

  private int measurements;
  private Region region;

  public WorkingSet(Region whole, double[] start, double[][] jacobian) {
    this.whole = whole;
    region = whole;
    outer = whole.bounds();
    n = start.length;
    x = start.clone();
    lower = new double[n];
    upper = new double[n];
    lastStep = new double[n];
    largest = new double[n];
    firstDerivatives = new double[n];
    measured = new double[n];
    for (int j = 0; j < n; j++) {
      lower[j] = outer.lower(j);
      upper[j] = outer.upper(j);
      largest[j] = Math.abs(x[j]);
      firstDerivatives[j] = derivatives(jacobian, j);
    }
    open = narrow(OPEN, this::sizeOrOne);
  }

  /** The set. It is a new object whenever it has changed. */
  public Region region() {
    return region;
  }

  /** The width of the set in each variable. */
  public double[] widths() {
    double[] widths = new double[n];
    Arrays.setAll(widths, region.bounds()::width);
    return widths;
  }

  /** Whether it is smaller than the whole set. */
  public boolean isCut() {
    return region != whole;
  }

  /** Whether some bound is infinite, or so far from the start that it stands for infinity. */
  boolean isOpen() {
    return open;
  }

  /** The largest |Δxⱼ| of the last step, as a share of the variable's width. */
  double lastStepLength() {
    Box bounds = region.bounds();
    double length = 0;
    for (int j = 0; j < n; j++) {
      if (bounds.width(j) > 0) {
        length = Math.max(length, Math.abs(lastStep[j]) / bounds.width(j));
      }
    }
    return length;
  }

  /** Moves the artificial bounds that a new point is near, and narrows if the step was tiny. */
  public void follow(double[] point) {
    boolean moved = false;
    for (int j = 0; j < n; j++) {
      lastStep[j] = point[j] - x[j];
      x[j] = point[j];
      largest[j] = Math.max(largest[j], Math.abs(x[j]));
      double margin = MARGIN * (upper[j] - lower[j]);
      if ((lower[j] > outer.lower(j) && x[j] < lower[j] + margin)
          || (upper[j] < outer.upper(j) && x[j] > upper[j] - margin)) {
        center(j, Math.max(RADIUS * size(j), upper[j] - lower[j]));
        moved = true;
      }
    }
    // Where units differ widely, rounding can carry a step past a constraint.
    if (moved || (whole instanceof Polytope && !region.contains(x))) {
      rebuild();
    } else if (lastStepLength() < NEGLIGIBLE) {
      narrow(WIDE, this::sizeOrOne);
    }
  }

  /** Drops the shifts that made the constraints pass through an earlier point. */
  void renewConstraints() {
    if (isCut()) {
      rebuild();
    }
  }

  /**
   * Corrects any width that could make a point look stationary when it is not, and tells whether
   * there was one. A run calls this before it ends.
   */
  public boolean revise(Run run) {
    return narrow()
        || ((open || hasUnevenVariables()) && measureSmall(run))
        || (isCut() && widenHidden(run.scaled().rows, run.jacobian));
  }

  /** Whether one variable's effect over its bounds dwarfed another's at the start. */
  private boolean hasUnevenVariables() {
    DoubleSummaryStatistics effects =
        IntStream.range(0, n)
            .mapToDouble(j -> firstDerivatives[j] * outer.width(j))
            .filter(effect -> effect > 0)
            .summaryStatistics();
    return effects.getMin() < NEGLIGIBLE * effects.getMax();
  }

  /**
   * A variable near 0 may have a natural scale of 10⁻¹², and its curvature then hides the others.
   * Or it may only have had no chance to move. This measures each such variable, fits its bounds to
   * the answer, and tells whether that changed any.
   */
  private boolean measureSmall(Run run) {
    boolean changed = false;
    for (int j = 0; j < n && measurements < MOST_MEASURED; j++) {
      double usual = Math.min(1, outer.width(j));
      if (!isOnBound(j) && Math.abs(x[j]) < (measured[j] > 0 ? measured[j] : usual) / WIDE) {
        measurements++;
        double scale = NaturalScale.of(run, j, usual / WIDE);
        scale = Math.max(scale, Math.abs(x[j]));
        measured[j] = 0 < scale && scale < usual ? scale : usual;
        double ratio = (upper[j] - lower[j]) / measured[j];
        if (ratio > RADIUS * RADIUS || ratio < 1) {
          center(j, RADIUS * measured[j]);
          changed = true;
        }
      }
    }
    return changed && rebuild();
  }

  /** Cuts the bounds that are far wider than their variable's size, and tells whether any were. */
  public boolean narrow() {
    return narrow(WIDE, this::size);
  }

  private boolean narrow(double ratio, IntToDoubleFunction size) {
    boolean narrowed = false;
    for (int j = 0; j < n; j++) {
      if (upper[j] - lower[j] > ratio * size.applyAsDouble(j)) {
        center(j, RADIUS * size.applyAsDouble(j));
        narrowed = true;
      }
    }
    return narrowed && rebuild();
  }

  /**
   * A variable at 0 may have a natural scale of 10¹², and then changes nothing within its
   * artificial bounds. If its derivatives are negligible there but have not fallen during the run,
   * this widens the bounds, once, until the variable counts as much as the rest.
   *
   * @param rows the gradients, each divided by its range
   */
  public boolean widenHidden(double[][] rows, double[][] jacobian) {
    boolean widened = false;
    for (int j = 0; j < n; j++) {
      double width = upper[j] - lower[j];
      double effect = derivatives(rows, j) * width;
      if (width < outer.width(j)
          && effect < NEGLIGIBLE
          && Double.isFinite(4 * width / effect)
          && derivatives(jacobian, j) > firstDerivatives[j] / 2) {
        center(j, width / effect);
        measured[j] = Math.min(outer.width(j), width / effect) / RADIUS;
        firstDerivatives[j] = Double.POSITIVE_INFINITY;
        widened = true;
      }
    }
    return widened && rebuild();
  }

  /** Widens the artificial bounds to the largest size that each variable has had, or 1. */
  boolean widenToPath() {
    boolean widened = false;
    for (int j = 0; j < n; j++) {
      double radius = RADIUS * Math.max(1, largest[j]);
      if (upper[j] - lower[j] < Math.min(outer.width(j), radius)) {
        center(j, radius);
        widened = true;
      }
    }
    return widened && rebuild();
  }

  /**
   * The scale of a variable, judged without its bounds. That is |xⱼ|, but a variable may tend to 0,
   * so it is at least 1, or the largest |xⱼ| of a run that has stayed below 1.
   */
  private double size(int j) {
    if (measured[j] > 0) {
      return Math.max(Math.abs(x[j]), measured[j]);
    }
    boolean showsNoScale = largest[j] < Double.MIN_NORMAL || isOnBound(j);
    return showsNoScale ? sizeOrOne(j) : Math.max(Math.abs(x[j]), Math.min(1, largest[j]));
  }

  private boolean isOnBound(int j) {
    return x[j] == outer.lower(j) || x[j] == outer.upper(j);
  }

  private double sizeOrOne(int j) {
    return Math.max(Math.max(1, measured[j]), Math.abs(x[j]));
  }

  private static double derivatives(double[][] jacobian, int j) {
    double sum = 0;
    for (double[] gradient : jacobian) {
      sum += Math.abs(gradient[j]);
    }
    return sum;
  }

  private void center(int j, double radius) {
    lower[j] = Math.max(outer.lower(j), x[j] - radius);
    upper[j] = Math.min(outer.upper(j), x[j] + radius);
  }

  /** Intersects the whole set with the present bounds, and tells whether that changed the set. */
  private boolean rebuild() {
    Region before = region;
    Box box = Box.of(lower, upper);
    if (whole instanceof Polytope polytope) {
      region = intersection(polytope, box);
    } else if (whole instanceof Box || liesInside(box)) {
      region = box;
    } else {
      region = whole;
      Arrays.setAll(lower, outer::lower);
      Arrays.setAll(upper, outer::upper);
    }
    return region != before;
  }

  /** A constraint that rounding has carried x past is moved to pass through x. */
  private Polytope intersection(Polytope polytope, Box box) {
    Polytope.Builder builder = Polytope.within(box);
    for (double[] row : polytope.inequalities()) {
      double[] a = Arrays.copyOf(row, n);
      builder = builder.atMost(a, Math.max(row[n], Vectors.dot(a, x)));
    }
    for (double[] row : polytope.equalities()) {
      double[] a = Arrays.copyOf(row, n);
      builder = builder.equalTo(a, Vectors.dot(a, x));
    }
    return builder.build();
  }

  /** A convex set holds the box if it holds the 2n points n times as far out along the axes. */
  private boolean liesInside(Box box) {
    double[] point = x.clone();
    for (int j = 0; j < n; j++) {
      for (double bound : new double[] {box.lower(j), box.upper(j)}) {
        point[j] = x[j] + n * (bound - x[j]);
        if (!whole.contains(point)) {
          return false;
        }
      }
      point[j] = x[j];
    }
    return true;
  }
}
