package org.mcondg.paper;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.data.csv.CsvLine;

/** A row of the paper's tables: one method on one problem, from 100 random starts. */
public final class Published {
  /** The measures follow the problem, m, n and the method. */
  private static final int FIRST_MEASURE = 4;

  private static final List<Measure> MEASURES =
      List.of(
          Measure.STEP,
          Measure.ITERATIONS,
          Measure.CPU_SECONDS,
          Measure.PURITY,
          Measure.DELTA,
          Measure.GAMMA);

  private static final List<Published> ALL =
      CsvLine.bundled("paper/published.csv").stream().map(Published::new).toList();

  private final List<String> cells;

  private Published(CsvLine line) {
    cells = IntStream.range(0, line.size()).mapToObj(line::text).toList();
  }

  /** All 30 rows, in the paper's order. */
  public static List<Published> all() {
    return ALL;
  }

  /** The row of a problem, such as "Toi8", and a method, "AS" or "TAS". */
  public static Published of(String problem, String method) {
    for (Published row : ALL) {
      if (row.problem().equals(problem) && row.method().equals(method)) {
        return row;
      }
    }
    throw new IllegalArgumentException(
        "The paper has no figures for '"
            + method
            + "' on '"
            + problem
            + "'. It ran AS and TAS on "
            + String.join(", ", ALL.stream().map(Published::problem).distinct().toList())
            + ".");
  }

  /** The name of the problem. */
  public String problem() {
    return cells.get(0);
  }

  /** The number of objectives. */
  public int m() {
    return Integer.parseInt(cells.get(1));
  }

  /** The number of variables. */
  public int n() {
    return Integer.parseInt(cells.get(2));
  }

  /** "AS" or "TAS". */
  public String method() {
    return cells.get(3);
  }

  /** The published figure. */
  public double value(Measure measure) {
    return Double.parseDouble(printed(measure));
  }

  /** The figure with just the digits that the paper prints. */
  public String printed(Measure measure) {
    return cells.get(FIRST_MEASURE + MEASURES.indexOf(measure));
  }

  /** Half a unit in the last printed digit: how far rounding may have moved the figure. */
  double rounding(Measure measure) {
    return new BigDecimal(printed(measure)).ulp().doubleValue() / 2;
  }

  @Override
  public String toString() {
    return method() + " on " + problem() + ": " + cells.subList(FIRST_MEASURE, cells.size());
  }
}
