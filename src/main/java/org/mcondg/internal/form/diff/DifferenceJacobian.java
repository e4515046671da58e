package org.mcondg.internal.form.diff;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.region.Box;

/**
 * The Jacobian at one point of a function with several outputs, by {@link FiniteDifferences}. The
 * outputs share their calls, so no point is asked for twice.
 */
public final class DifferenceJacobian {
  private final double[] x;
  private final double[] values;
  private final Box bounds;

  /** The Jacobian of a function that has these values at x. */
  public DifferenceJacobian(double[] x, double[] values, Box bounds) {
    this.x = x;
    this.values = values;
    this.bounds = bounds;
  }

  /** Writes the Jacobian, calling the function at one point after another. */
  public void write(Function<double[], double[]> function, double[][] jacobian) {
    for (int j = 0; j < x.length; j++) {
      Column column = new Column(j);
      for (int i = 0; i < values.length; i++) {
        jacobian[i][j] = Double.isFinite(values[i]) ? column.of(i, function).slope() : Double.NaN;
      }
    }
  }

  /**
   * Writes the same Jacobian, asking for points in batches. The first batch has two points for each
   * free variable. Later ones serve the derivatives that need other steps.
   *
   * @param function gives the outputs at each point of a batch, in order
   */
  public void writeInBatches(UnaryOperator<List<double[]>> function, double[][] jacobian) {
    List<Column> open = IntStream.range(0, x.length).mapToObj(Column::new).toList();
    while (!open.isEmpty()) {
      Interrupts.check();
      List<Probe> probes = missingProbes(open, jacobian);
      List<double[]> outputs = probes.isEmpty() ? List.of() : function.apply(points(probes));
      for (int p = 0; p < probes.size(); p++) {
        probes.get(p).column().known.put(probes.get(p).coordinate(), outputs.get(p));
      }
      open = probes.stream().map(Probe::column).distinct().toList();
    }
  }

  /** The points of the first batch, which do not depend on the function. */
  public static List<double[]> firstBatch(double[] x, Box bounds) {
    DifferenceJacobian any = new DifferenceJacobian(x, new double[1], bounds);
    List<Column> columns = IntStream.range(0, x.length).mapToObj(any::column).toList();
    return points(missingProbes(columns, new double[1][x.length]));
  }

  /** The point x with a column's variable set to this coordinate. */
  private record Probe(Column column, double coordinate) {}

  private static List<Probe> missingProbes(List<Column> columns, double[][] jacobian) {
    return columns.stream().flatMap(each -> each.writeOrListMissing(jacobian).stream()).toList();
  }

  /** Makes each point when it is asked for, since all of them together take O(n²) memory. */
  private static List<double[]> points(List<Probe> probes) {
    return new AbstractList<>() {
      @Override
      public double[] get(int p) {
        return probes.get(p).column().moved(probes.get(p).coordinate());
      }

      @Override
      public int size() {
        return probes.size();
      }
    };
  }

  /** The derivatives in variable j. */
  public Column column(int j) {
    return new Column(j);
  }

  /** Stops a search for a derivative that needs points that have not been evaluated yet. */
  private static final class MissingPoints extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingPoints() {
      super(null, null, false, false);
    }
  }

  /** The derivatives of all outputs in one variable, and the calls made for them. */
  public final class Column {
    private final int j;

    /** The outputs, by the value of variable j. */
    private final Map<Double, double[]> known = new HashMap<>();

    private Column(int j) {
      this.j = j;
      known.put(x[j], values);
    }

    /** The differences of output i, which call the function only at new points. */
    public FiniteDifferences of(int i, Function<double[], double[]> function) {
      return differences(
          i,
          missing -> {
            for (double coordinate : missing) {
              Interrupts.check();
              known.put(coordinate, function.apply(moved(coordinate)));
            }
          });
    }

    /**
     * Writes the derivatives that the known points decide, and lists the points that the others
     * need next. Each search starts over, which costs little beside a call.
     */
    private List<Probe> writeOrListMissing(double[][] jacobian) {
      Set<Double> wanted = new LinkedHashSet<>();
      Consumer<List<Double>> postpone =
          missing -> {
            wanted.addAll(missing);
            throw new MissingPoints();
          };
      for (int i = 0; i < values.length; i++) {
        try {
          jacobian[i][j] =
              Double.isFinite(values[i]) ? differences(i, postpone).slope() : Double.NaN;
        } catch (MissingPoints e) {
          jacobian[i][j] = Double.NaN;
        }
      }
      return wanted.stream().map(coordinate -> new Probe(this, coordinate)).toList();
    }

    /** The supplier must make the coordinates that it is given known, or else throw. */
    private FiniteDifferences differences(int i, Consumer<List<Double>> supplier) {
      FiniteDifferences.Section section =
          coordinates -> {
            List<Double> missing = new ArrayList<>(coordinates.length);
            for (double coordinate : coordinates) {
              if (!known.containsKey(coordinate) && !missing.contains(coordinate)) {
                missing.add(coordinate);
              }
            }
            if (!missing.isEmpty()) {
              supplier.accept(missing);
            }
            double[] found = new double[coordinates.length];
            Arrays.setAll(found, p -> Objects.requireNonNull(known.get(coordinates[p]))[i]);
            return found;
          };
      return new FiniteDifferences(section, x[j], values[i], bounds.lower(j), bounds.upper(j));
    }

    private double[] moved(double coordinate) {
      double[] moved = x.clone();
      moved[j] = coordinate;
      return moved;
    }
  }
}
