package org.mcondg.report;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.internal.view.text.Precision;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Builds a table row by row; {@link #add} changes the builder, so it suits a loop. Each column
 * takes its type from its values. Adjacent columns named like "AS: Iter" and "AS: Stp" share a
 * heading.
 */
public final class Rows {
  /** The most entries of an array that a cell spells out. */
  private static final int SPELT_OUT = 12;

  /** The first entries of an array, copied, and its length. */
  private record Entries(List<@Nullable Object> first, int length) {}

  private final String title;
  private final List<String> names;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private int digits = Digits.USUAL;

  private Rows(String title, List<String> names) {
    this.title = title;
    this.names = List.copyOf(names);
  }

  /** An empty table with this title and these columns. */
  public static Rows of(String title, String... columns) {
    return of(title, List.of(columns));
  }

  /** An empty table with this title and these columns. */
  public static Rows of(String title, List<String> columns) {
    return new Rows(title, columns);
  }

  /** Adds a row: numbers, booleans, arrays or anything else as text; null is missing. */
  public Rows add(@Nullable Object... values) {
    if (values.length != names.size()) {
      throw new IllegalArgumentException(
          "The row has " + values.length + " values. Give one for each of " + names + ".");
    }
    @Nullable Object[] row = Arrays.copyOf(values, values.length, Object[].class);
    Arrays.setAll(row, c -> kept(values[c]));
    rows.add(row);
    return this;
  }

  private static @Nullable Object kept(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return value;
    }
    int length = Array.getLength(value);
    List<@Nullable Object> first = new ArrayList<>();
    for (int k = 0; k < Math.min(length, SPELT_OUT); k++) {
      first.add(kept(Array.get(value, k)));
    }
    return new Entries(first, length);
  }

  /** Shows this many significant digits rather than 4, as {@link Tables#withDigits} does. */
  public Rows digits(int significant) {
    digits = Precision.checked(significant);
    return this;
  }

  /**
   * The table of the rows so far. Tablesaw ignores case in names, so a second "t" or "T" becomes "T
   * (2)".
   */
  public Table table() {
    Table table = Table.create(title);
    Set<String> taken = new HashSet<>();
    List<Column<?>> columns = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      String name = names.get(c).strip();
      for (int copy = 2;
          !taken.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
          copy++) {
        name = names.get(c).strip() + " (" + copy + ")";
      }
      int at = c;
      columns.add(column(name, rows.stream().<@Nullable Object>map(row -> row[at]).toList()));
    }
    table.addColumns(columns.toArray(Column<?>[]::new));
    return digits == Digits.USUAL ? table : Tables.withDigits(table, digits);
  }

  private Column<?> column(String name, List<@Nullable Object> values) {
    List<Object> present = values.stream().filter(Objects::nonNull).toList();
    Column<?> column;
    if (present.stream().allMatch(Integer.class::isInstance)) {
      column = IntColumn.create(name);
    } else if (present.stream().allMatch(v -> v instanceof Integer || v instanceof Long)) {
      column = LongColumn.create(name);
    } else if (present.stream().allMatch(Number.class::isInstance)) {
      column = DoubleColumn.create(name);
    } else if (present.stream().allMatch(Boolean.class::isInstance)) {
      column = BooleanColumn.create(name);
    } else {
      column = StringColumn.create(name);
    }
    values.forEach(value -> append(column, value));
    return column;
  }

  private void append(Column<?> column, @Nullable Object value) {
    if (value == null) {
      column.appendMissing();
    } else if (column instanceof DoubleColumn doubles) {
      doubles.append(((Number) value).doubleValue());
    } else if (column instanceof LongColumn longs) {
      longs.append(((Number) value).longValue());
    } else {
      column.appendObj(column instanceof StringColumn ? text(value) : value);
    }
  }

  private String text(@Nullable Object value) {
    if (value instanceof Entries array) {
      String end = array.length > SPELT_OUT ? ", … " + (array.length - SPELT_OUT) + " more)" : ")";
      return array.first.stream().map(this::text).collect(Collectors.joining(", ", "(", end));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Double number ? Digits.alone(number, digits) : String.valueOf(value);
  }

  @Override
  public String toString() {
    return Export.text(table());
  }
}
