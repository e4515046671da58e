package org.mcondg.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses cells as numbers, all with the same decimal mark. Unless the user states the mark, it is
 * inferred from the cells that are a number under only one mark.
 */
public final class Numerals {
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "?", ".");
  private static final int LONGEST = 400;
  private static final int SHOWN = 40;

  private Numerals() {}

  /** A cell, with its value under a decimal point and under a comma: NaN where it has none. */
  private record Cell(String place, String name, String text, double point, double comma) {
    double value(char mark) {
      return mark == '.' ? point : comma;
    }

    boolean proves(char mark) {
      return !Double.isNaN(value(mark)) && Double.isNaN(value(other(mark)));
    }

    boolean isAmbiguous() {
      return point < comma || comma < point;
    }

    boolean isGrouped(char mark) {
      return text.indexOf(other(mark)) >= 0;
    }

    IllegalArgumentException error(String trouble) {
      return new IllegalArgumentException(
          place + " has " + quoted(text) + " for '" + name + "', " + trouble);
    }
  }

  private static Pattern pattern(String mark, String group) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}([" + group + " '’])\\d{3}(?:\\1\\d{3})*)";
    return Pattern.compile(
        "[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?");
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** Quotes a cell's text for a message, shortened if it is long. */
  static String quoted(String text) {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + "'";
  }

  /** Whether the text is a number with either decimal mark. */
  static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  private static double parse(String text, char mark) {
    String signed = text.replace('−', '-').replace('–', '-');
    if (text.length() > LONGEST
        || !(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(signed).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    signed
        .chars()
        .filter(c -> c != other(mark) && " '’".indexOf(c) < 0)
        .forEach(c -> plain.append(c == mark ? '.' : (char) c));
    return Double.parseDouble(plain.toString());
  }

  /** Returns one array of values for each column. */
  public static double[][] read(RawColumns raw, @Nullable Character stated) {
    int width = raw.names().size();
    List<Cell> cells = new ArrayList<>();
    for (RawColumns.Run run : raw.runs()) {
      for (int k = 0; k < width; k++) {
        cells.add(cell(run.place(), raw.names().get(k), run.cells().get(k)));
      }
    }
    char mark = stated != null ? stated : inferMark(cells, raw.pointIsUsual());
    double[][] columns = new double[width][raw.runs().size()];
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      if (Double.isNaN(cell.value(mark))) {
        throw cell.error(
            "but the decimal mark is '" + mark + "'. Write every number with the same mark.");
      }
      if (Double.isInfinite(cell.value(mark))) {
        throw cell.error("which is too large for a double. Use a larger unit.");
      }
      columns[c % width][c / width] = cell.value(mark);
    }
    return columns;
  }

  private static Cell cell(String place, String name, String text) {
    if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          place
              + " is missing its value for '"
              + name
              + (text.isEmpty() ? "'" : "' (it has " + quoted(text) + ")")
              + ". Fill it in, or delete the row.");
    }
    Cell cell = new Cell(place, name, text, parse(text, '.'), parse(text, ','));
    if (Double.isNaN(cell.point()) && Double.isNaN(cell.comma())) {
      throw cell.error(
          "which is not a number. Write a plain number, with any unit in the heading, or delete"
              + " the row if it is not a run.");
    }
    return cell;
  }

  private static char inferMark(List<Cell> cells, boolean pointIsUsual) {
    long points = cells.stream().filter(cell -> cell.proves('.')).count();
    long commas = cells.stream().filter(cell -> cell.proves(',')).count();
    char mark = commas > points ? ',' : '.';
    boolean known = points + commas > 0 || pointIsUsual;
    // A stray 1,234 among decimal points is a thousand only where other cells group thousands.
    boolean grouping = cells.stream().anyMatch(cell -> cell.proves(mark) && cell.isGrouped(mark));
    Optional<Cell> doubtful =
        cells.stream()
            .filter(cell -> cell.isAmbiguous() && (!known || (cell.isGrouped(mark) && !grouping)))
            .findFirst();
    if (doubtful.isPresent()) {
      Cell cell = doubtful.get();
      throw cell.error(
          "which may be "
              + cell.point()
              + " or "
              + cell.comma()
              + ". Call decimalMark('.') for the first, or decimalMark(',') for the second.");
    }
    return mark;
  }
}
