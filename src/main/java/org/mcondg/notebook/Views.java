package org.mcondg.notebook;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knowm.xchart.internal.chartpart.Chart;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PairedTest;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.StudyResult;
import org.mcondg.front.Design;
import org.mcondg.front.Failure;
import org.mcondg.front.Front;
import org.mcondg.paper.Claim;
import org.mcondg.paper.Prediction;
import org.mcondg.paper.Replication;
import org.mcondg.paper.Tally;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.report.Charts;
import org.mcondg.report.Explorer;
import org.mcondg.report.Figure;
import org.mcondg.report.Rows;
import org.mcondg.report.Tables;
import org.mcondg.solver.Result;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.Table;

/** How each kind of value is displayed in a notebook. */
final class Views {
  /** A longer list or array is cut short, as it could be a million runs. */
  private static final int MOST_ITEMS = 100;

  record View<T>(Class<T> type, Function<T, Output> function) {
    Output show(Object value) {
      return function.apply(type.cast(value));
    }
  }

  static final List<View<?>> ALL =
      List.of(
          new View<>(Figure.class, Output::of),
          new View<>(Explorer.class, Output::of),
          new View<>(Chart.class, Output::of),
          new View<>(PerformanceProfile.class, profile -> Output.of(Charts.profile(profile))),
          new View<>(Table.class, Output::of),
          table(Rows.class, Rows::table),
          table(Problem.class, Tables::of),
          table(Surrogate.class, Tables::of),
          table(Result.class, Tables::of),
          table(ExperimentResult.class, Tables::of),
          table(StudyResult.class, Tables::of),
          table(PairedTest.class, Tables::comparisons),
          table(ResponseSurfaces.class, Tables::of),
          new View<>(Front.class, FrontView::of),
          table(Design.class, Tables::of),
          table(Replication.class, Tables::of),
          table(Claim.class, Tables::claims),
          new View<>(List.class, Views::list),
          new View<>(double[].class, array -> Output.text(spelt(array))),
          new View<>(double[][].class, Views::matrix),
          // System.out.printf returns the stream, whose toString() the kernel would display.
          new View<>(PrintStream.class, stream -> Output.text("")));

  private Views() {}

  private static <T> View<T> table(Class<T> type, Function<T, Table> table) {
    return new View<>(type, value -> Output.of(table.apply(value)));
  }

  /** A list of claims, runs or the like is one table; any other list is text. */
  private static Output list(List<?> values) {
    String separator = values.stream().allMatch(Failure.class::isInstance) ? ",\n " : ", ";
    return tabulate(values, Claim.class, Tables::claims)
        .or(() -> tabulate(values, Result.class, Tables::results))
        .or(() -> tabulate(values, Prediction.class, Tables::predictions))
        .or(() -> tabulate(values, Tally.class, Tables::tallies))
        .orElseGet(() -> Output.text(spelt(values.size(), values::get, separator)));
  }

  private static Output matrix(double[][] rows) {
    return Output.text(spelt(rows.length, k -> rows[k] == null ? "null" : spelt(rows[k]), ",\n "));
  }

  private static String spelt(double[] array) {
    return spelt(array.length, k -> array[k], ", ");
  }

  private static String spelt(int count, IntFunction<?> item, String separator) {
    String end = count > MOST_ITEMS ? separator + "… " + (count - MOST_ITEMS) + " more]" : "]";
    return IntStream.range(0, Math.min(count, MOST_ITEMS))
        .mapToObj(k -> String.valueOf(item.apply(k)))
        .collect(Collectors.joining(separator, "[", end));
  }

  private static <T> Optional<Output> tabulate(
      List<?> values, Class<T> type, Function<List<T>, Table> table) {
    return values.isEmpty() || !values.stream().allMatch(type::isInstance)
        ? Optional.empty()
        : Optional.of(Output.of(table.apply(values.stream().map(type::cast).toList())));
  }

  static Output of(Object value) {
    return ALL.stream()
        .filter(view -> view.type.isInstance(value))
        .findFirst()
        .map(view -> view.show(value))
        .orElseGet(() -> Output.text(String.valueOf(value)));
  }
}
