package org.mcondg.internal.view.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as text for people: rounded, perhaps shortened, and not yet escaped for any format. */
public final class Cells {
  private static final int MOST_ROWS = 100;
  private static final int ROWS_AT_EACH_END = 10;
  private static final int MOST_COLUMNS = 30;
  private static final int LONGEST_TEXT = 1000;
  private static final String GROUP_MARK = ": ";
  private static final String ELLIPSIS = "…";

  /** A heading over adjacent columns; empty where they have none. */
  record Group(String name, int span) {}

  final String title;
  final List<String> names = new ArrayList<>();
  final List<Boolean> numeric = new ArrayList<>();
  final List<List<String>> rows = new ArrayList<>();

  /** What was left out; empty if nothing was. */
  final String note;

  private Cells(Table table, int[] shownRows, int columns, int longest, String note) {
    this.note = note;
    title = Objects.requireNonNullElse(table.name(), "");
    IntStream.of(shownRows).forEach(row -> rows.add(new ArrayList<>()));
    for (Column<?> column : table.columns().subList(0, columns)) {
      names.add(column.name());
      numeric.add(column instanceof NumericColumn);
      DoubleFunction<String> format =
          Digits.shared(
              IntStream.of(shownRows).mapToDouble(row -> number(column, row)).toArray(),
              Precision.of(column));
      for (int k = 0; k < shownRows.length; k++) {
        String text = text(column, shownRows[k], format);
        rows.get(k).add(text.length() > longest ? text.substring(0, longest) + ELLIPSIS : text);
      }
    }
  }

  public static Cells all(Table table) {
    int[] rows = IntStream.range(0, table.rowCount()).toArray();
    return new Cells(table, rows, table.columnCount(), Integer.MAX_VALUE, "");
  }

  /** Keeps as much as fits a screen. Row −1 is the row of ellipses between the two ends. */
  public static Cells shortened(Table table) {
    int count = table.rowCount();
    int end = ROWS_AT_EACH_END;
    int[] rows =
        count <= MOST_ROWS
            ? IntStream.range(0, count).toArray()
            : IntStream.rangeClosed(0, 2 * end)
                .map(k -> k < end ? k : k == end ? -1 : count - 1 - (2 * end - k))
                .toArray();
    List<String> omitted = new ArrayList<>();
    if (count > MOST_ROWS) {
      omitted.add(
          "the middle " + Digits.count(count - 2L * end) + " of " + Digits.count(count) + " rows");
    }
    int columns = Math.min(MOST_COLUMNS, table.columnCount());
    if (columns < table.columnCount()) {
      omitted.add(
          "the last "
              + Digits.count(table.columnCount() - columns)
              + " of "
              + Digits.count(table.columnCount())
              + " columns");
    }
    String note =
        omitted.isEmpty()
            ? ""
            : "Left out: " + String.join(" and ", omitted) + ". Export.save writes them all.";
    return new Cells(table, rows, columns, LONGEST_TEXT, note);
  }

  private static double number(Column<?> column, int row) {
    return row >= 0 && column instanceof NumericColumn<?> numbers && !column.isMissing(row)
        ? numbers.getDouble(row)
        : Double.NaN;
  }

  private static String text(Column<?> column, int row, DoubleFunction<String> format) {
    if (row < 0) {
      return ELLIPSIS;
    }
    if (column.isMissing(row)) {
      return "";
    }
    Object value = column.get(row);
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    boolean fractional = value instanceof Double || value instanceof Float;
    return fractional ? format.apply(number(column, row)) : String.valueOf(value);
  }

  /** "AS: Iter" beside "AS: Stp" puts both under "AS". Empty if no columns are grouped. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      int last = groups.size() - 1;
      boolean joins = last >= 0 && groups.get(last).name.equals(group(c));
      groups.add(new Group(group(c), joins ? groups.remove(last).span + 1 : 1));
    }
    return groups.stream().allMatch(group -> group.name.isEmpty()) ? List.of() : groups;
  }

  /** The names of the columns, without the prefixes that name their groups. */
  List<String> headings() {
    return IntStream.range(0, names.size())
        .mapToObj(
            c ->
                names
                    .get(c)
                    .substring(group(c).isEmpty() ? 0 : group(c).length() + GROUP_MARK.length()))
        .toList();
  }

  private String group(int column) {
    String prefix = prefix(column);
    return prefix.equals(prefix(column - 1)) || prefix.equals(prefix(column + 1)) ? prefix : "";
  }

  private String prefix(int column) {
    String name = column < 0 || column >= names.size() ? "" : names.get(column);
    return name.substring(0, Math.max(0, name.lastIndexOf(GROUP_MARK)));
  }

  /** The rows, each number padded on the right so that the decimal points line up. */
  List<List<String>> aligned(char digitSpace, char pointSpace) {
    List<List<String>> padded = rows.stream().<List<String>>map(ArrayList::new).toList();
    for (int c = 0; c < names.size(); c++) {
      int column = c;
      int longest = rows.stream().mapToInt(row -> fraction(row.get(column))).max().orElse(0);
      for (List<String> row : padded) {
        int own = fraction(row.get(c));
        if (numeric.get(c) && own < longest && !row.get(c).isEmpty()) {
          String rest = String.valueOf(digitSpace).repeat(longest - own - 1);
          row.set(c, row.get(c) + (own == 0 ? pointSpace : digitSpace) + rest);
        }
      }
    }
    return padded;
  }

  private static int fraction(String number) {
    return number.contains(".") ? number.length() - number.indexOf('.') : 0;
  }
}
