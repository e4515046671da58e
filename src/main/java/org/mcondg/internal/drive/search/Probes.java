package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** Learns from the functions how large the variables with open bounds are. */
final class Probes {
  private static final double FIRST_PROBE = 1e-4;

  /** A probe goes on while a function improves by this share of what it has gained so far. */
  private static final double WORTHWHILE = 1e-3;

  /** A function changes moderately if by less than this many times its size. */
  private static final double MODERATE = 1e3;

  private static final int MAX_DECADES = 20;
  private static final double CLEAR_GAIN = 0.02;

  private final Box bounds;
  private final BudgetedEvaluator evaluator;
  private final Functions functions;
  private final Budget budget;

  /** An orthonormal basis of the rows of the linear equalities. */
  private final List<double[]> normals = new ArrayList<>();

  Probes(Region region, BudgetedEvaluator evaluator, Budget budget) {
    bounds = region.bounds();
    if (region instanceof Polytope polytope) {
      for (double[] row : polytope.equalities()) {
        double[] normal = Arrays.copyOf(row, bounds.dimension());
        double before = MathArrays.safeNorm(normal);
        double length = MathArrays.safeNorm(alongEqualities(normal));
        if (length > 1e-12 * before) {
          normals.add(MathArrays.scale(1 / length, normal));
        }
      }
    }
    this.evaluator = evaluator;
    this.budget = budget;
    functions = evaluator.functions;
  }

  /** A point at which the open variables have about the right sizes. */
  Point typicalPoint(double[] base, int[] open) {
    if (budget.left() <= 1) {
      return new Point(base, new double[functions.size], functions.m);
    }
    Point start = magnified(defined(evaluator.evaluate(base), open), open);
    return open.length > SearchSpace.PROBED_APART ? start : balanced(start, open);
  }

  /**
   * The first defined point as all open variables shrink together, or else the start. In tiny units
   * a variable of size 1 can make a function overflow.
   */
  private Point defined(Point start, int[] open) {
    Point point = start;
    for (int k = 0; k < MAX_DECADES && !point.isDefined() && canProbe(); k++) {
      double[] x = point.x.clone();
      for (int j : open) {
        x[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), x[j] / 10));
      }
      point = evaluator.evaluate(x);
    }
    return point.isDefined() ? point : start;
  }

  /**
   * The first feasible point as all open variables grow together by powers of 10, or else the
   * start. Moved alone, one factor of a product would have to make up for all the others.
   */
  private Point magnified(Point start, int[] open) {
    Point point = start;
    for (double factor = 10; !functions.holds(point.values); factor *= 10) {
      if (factor > SearchSpace.FARTHEST || !canProbe()) {
        return start;
      }
      double[] x = start.x.clone();
      for (int j : open) {
        x[j] *= factor;
      }
      double[] before = criteria(point);
      point = evaluator.evaluate(x);
      double[] now = criteria(point);
      if (!IntStream.range(functions.m, functions.size).allMatch(c -> now[c] <= before[c])) {
        return start;
      }
    }
    return point;
  }

  /**
   * Moves each variable by a power of 10 at a time, while that improves the functions on balance. A
   * variable that is far off in size hides what the others do.
   */
  private Point balanced(Point start, int[] open) {
    Point point = start;
    Point before;
    int sweeps = 0;
    do {
      before = point;
      for (int j : open) {
        Point smaller = betterOf(point, j, 0.1);
        point = smaller != point || !hasOneSign(j) ? smaller : betterOf(point, j, 10);
      }
    } while (point != before && ++sweeps < MAX_DECADES);
    if (point == before || !canProbe()) {
      return point;
    }
    // A variable that never stops is on its way to a bound, which says nothing of its size.
    double[] x = point.x.clone();
    for (int j : open) {
      x[j] = x[j] == before.x[j] ? x[j] : start.x[j];
    }
    Point reset = evaluator.evaluate(x);
    return reset.isDefined() ? reset : point;
  }

  private boolean hasOneSign(int j) {
    return bounds.lower(j) >= 0 || bounds.upper(j) <= 0;
  }

  /**
   * The point with variable j multiplied by a factor if that is clearly better, or else the point
   * itself. Changes count relative to the values, so units do not matter, and violations count
   * double. A variable of either sign may be near 0 for one objective only, so it must harm none.
   */
  private Point betterOf(Point point, int j, double factor) {
    double[] x = point.x.clone();
    x[j] *= factor;
    if (!canProbe()) {
      return point;
    }
    Point moved = evaluator.evaluate(x);
    double[] before = criteria(point);
    double[] now = criteria(moved);
    double gain = 0;
    for (int i = 0; i < now.length; i++) {
      if (now[i] > before[i] && !hasOneSign(j)) {
        return point;
      }
      double size = Math.abs(before[i]) + Math.abs(now[i]);
      gain += size == 0 ? 0 : (i < functions.m ? 1 : 2) * (before[i] - now[i]) / size;
    }
    return gain > CLEAR_GAIN ? moved : point;
  }

  /**
   * Whether wide bounds are simply in small units, as for a pressure in pascals. Then a constraint
   * changes by about its own size on the way to the farther bound, and hardly at all near the
   * start.
   */
  boolean fitsAConstraint(Point start, int j) {
    if (functions.size == functions.m || bounds.width(j) > SearchSpace.FARTHEST || !canProbe()) {
      return false;
    }
    double[] far = start.x.clone();
    double[] near = start.x.clone();
    far[j] = bounds.upper(j) > -bounds.lower(j) ? bounds.upper(j) : bounds.lower(j);
    near[j] += (far[j] - near[j]) / (10 * MODERATE);
    double[] atFar = evaluator.evaluate(far).values;
    double[] atNear = evaluator.evaluate(near).values;
    for (int c = functions.m; c < functions.size; c++) {
      double size = Math.abs(start.values[c]);
      double change = Math.abs(atFar[c] - start.values[c]);
      if (size < 10 * change
          && change < MODERATE * size
          && 10 * Math.abs(atNear[c] - start.values[c]) < change) {
        return true;
      }
    }
    return false;
  }

  private boolean canProbe() {
    return budget.spent() + 2 < budget.share(0.25);
  }

  /**
   * Moves some variables by growing powers of 10, and returns the longest move that improved an
   * objective or lessened a violation, or 0.
   */
  double reach(Point start, int[] group, int sign) {
    double[] first = criteria(start);
    double[] last = first;
    double[] direction = direction(group);
    double[] gains = new double[first.length];
    double reach = 0;
    double size = Math.abs(start.x[group[0]]);
    double shortest = size > 0 ? Math.min(FIRST_PROBE, size / 10) : FIRST_PROBE;
    for (double step = shortest; step < 10 * SearchSpace.FARTHEST && canProbe(); step *= 10) {
      double[] x = start.x.clone();
      for (int j = 0; j < x.length; j++) {
        double moved = x[j] + sign * step * direction[j];
        x[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), moved));
      }
      double[] now = criteria(evaluator.evaluate(x));
      boolean ruinous = isRuinous(first, now);
      boolean improved = false;
      boolean mended = false;
      boolean broke = false;
      for (int i = 0; i < now.length; i++) {
        double gain = last[i] - now[i];
        // A dwindling gain, as of 1 / √x, goes on for ever, and is not followed at any price.
        boolean better =
            gain > WORTHWHILE * Math.abs(first[i] - last[i]) && !(ruinous && gain < 2 * gains[i]);
        gains[i] = gain;
        improved |= better;
        mended |= better && i >= functions.m;
        broke |= i >= functions.m && last[i] == 0 && now[i] > 0;
      }
      reach = improved ? step : reach;
      if ((broke && !mended) || (!improved && step >= FIRST_PROBE && !Arrays.equals(now, first))) {
        break;
      }
      last = now;
    }
    return reach;
  }

  /** Moves a group of variables by up to 1, and others as far as linear equalities require. */
  private double[] direction(int[] group) {
    double[] direction = new double[bounds.dimension()];
    IntStream.of(group).forEach(j -> direction[j] = 1);
    alongEqualities(direction);
    double most = IntStream.of(group).mapToDouble(j -> Math.abs(direction[j])).max().orElseThrow();
    return MathArrays.scale(most > 0 ? 1 / most : 0, direction);
  }

  /** Projects a vector in place, twice because of rounding, and returns it. */
  private double[] alongEqualities(double[] vector) {
    for (int pass = 0; pass < 2; pass++) {
      normals.forEach(normal -> Vectors.addScaled(vector, -Vectors.dot(normal, vector), normal));
    }
    return vector;
  }

  private boolean isRuinous(double[] first, double[] now) {
    return IntStream.range(0, functions.m)
        .anyMatch(i -> now[i] - first[i] > 10 * Math.abs(first[i]));
  }

  private double[] criteria(Point point) {
    double[] criteria = point.values.clone();
    for (int i = functions.m; i < criteria.length; i++) {
      criteria[i] = functions.violation(point.values, i - functions.m);
    }
    return criteria;
  }
}
