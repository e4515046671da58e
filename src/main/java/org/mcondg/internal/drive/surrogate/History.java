package org.mcondg.internal.drive.surrogate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Form;

/** The designs that were really evaluated. */
final class History {
  /** This many calls at the least value of an objective are no accident. */
  private static final int TIES = 3;

  final List<Point> all = new ArrayList<>();

  /** Those whose calls succeeded. */
  final List<Point> defined = new ArrayList<>();

  /** The feasible ones that no other is as good as. */
  final List<Point> front = new ArrayList<>();

  private final Form functions;

  History(Form functions) {
    this.functions = functions;
  }

  void add(Point point) {
    all.add(point);
    if (point.isDefined()) {
      defined.add(point);
      if (functions.holdsExactly(point.values) && !isCovered(point.values)) {
        front.removeIf(member -> covers(point.values, member.values));
        front.add(point);
      }
    }
  }

  void clear() {
    all.clear();
    defined.clear();
    front.clear();
  }

  /** Whether a member of the front is as good as these values in every objective. */
  boolean isCovered(double[] values) {
    return front.stream().anyMatch(member -> covers(member.values, values));
  }

  private boolean covers(double[] a, double[] b) {
    for (int i = 0; i < functions.m; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }

  /** The front or, while it is empty, the design that is nearest to being feasible. */
  List<Point> leaders() {
    if (!front.isEmpty() || defined.isEmpty()) {
      return front;
    }
    double[] sizes = IntStream.range(0, functions.size).mapToDouble(this::typicalSize).toArray();
    return defined.stream()
        .sorted(
            Comparator.comparingDouble(
                point ->
                    IntStream.range(functions.m, sizes.length)
                        .mapToDouble(i -> Math.max(0, point.values[i]) / sizes[i])
                        .sum()))
        .limit(1)
        .toList();
  }

  /**
   * The least value of an objective, if several calls have hit it to within a tolerance. It is then
   * most likely a hard limit such as 0, which a smooth model would overshoot. Otherwise −∞.
   */
  double floor(int i, double tolerance) {
    double[] least = defined.stream().mapToDouble(p -> p.values[i]).sorted().limit(TIES).toArray();
    return least[TIES - 1] - least[0] <= tolerance ? least[0] : Double.NEGATIVE_INFINITY;
  }

  /** The median size of an objective or constraint. */
  double typicalSize(int i) {
    double[] sizes = defined.stream().mapToDouble(p -> Math.abs(p.values[i])).sorted().toArray();
    return Math.max(Double.MIN_NORMAL, sizes[sizes.length / 2]);
  }
}
