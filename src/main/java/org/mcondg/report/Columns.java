package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import tech.tablesaw.api.Table;

/** Builds a table with a row for each item, from a name and a function for each column. */
final class Columns<T> {
  /** Tablesaw checks each new column against all the others, so very wide tables are slow. */
  private static final int MOST_VARIABLES = 1000;

  /** Memory per cell while building, in doubles: a boxed number, its reference and its copy. */
  private static final double DOUBLES_PER_CELL = 4;

  private final List<T> items;
  private final List<String> names = new ArrayList<>();
  private final List<Function<T, Stream<?>>> cells = new ArrayList<>();
  private String note = "";

  private Columns(List<T> items) {
    this.items = items;
  }

  static <T> Columns<T> of(List<T> items) {
    return new Columns<>(items);
  }

  /** Adds a column. A null value is missing. */
  Columns<T> add(String name, Function<T, ? extends @Nullable Object> value) {
    names.add(name);
    cells.add(item -> Stream.of(new Object[] {value.apply(item)}));
    return this;
  }

  /** Adds a column of text, unless no item has any. */
  Columns<T> addIfAny(String name, Function<T, Optional<String>> text) {
    boolean any = items.stream().anyMatch(item -> text.apply(item).isPresent());
    return any ? add(name, item -> text.apply(item).orElse("")) : this;
  }

  /** Adds a column for each label, from the first entries of each item's array. */
  Columns<T> addAll(List<String> labels, Function<T, double[]> values) {
    names.addAll(labels);
    cells.add(item -> Arrays.stream(values.apply(item), 0, labels.size()).boxed());
    return this;
  }

  Columns<T> objectives(List<Objective> objectives, Function<T, double[]> values) {
    return addAll(objectives.stream().map(Objective::label).toList(), values);
  }

  Columns<T> variables(List<Variable> variables, Function<T, double[]> x) {
    if (variables.size() > MOST_VARIABLES) {
      String part = Digits.count(MOST_VARIABLES) + " of " + Digits.count(variables.size());
      note = " (the first " + part + " variables)";
    }
    return addAll(variables.stream().limit(MOST_VARIABLES).map(Variable::label).toList(), x);
  }

  Table table(String title) {
    String size = Digits.count(items.size()) + " rows and " + names.size() + " columns";
    Heap.require(DOUBLES_PER_CELL * items.size() * names.size(), "A table of " + size);
    Rows rows = Rows.of(title + note, names);
    items.forEach(item -> rows.add(cells.stream().flatMap(cell -> cell.apply(item)).toArray()));
    return rows.table();
  }
}
