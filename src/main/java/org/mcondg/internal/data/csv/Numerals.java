package org.mcondg.internal.data.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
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
final class Numerals {
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "–", "—", "?", ".");

  /** Longer text is not parsed. */
  static final int LONGEST = 400;

  private static final int SHOWN = 40;

  private Numerals() {}

  /** A cell, with its value under a decimal point and under a comma: NaN where it has none. */
  private record Cell(String place, String name, String text, double point, double comma) {
    boolean hasNoValue() {
      return Double.isNaN(point) && Double.isNaN(comma);
    }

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
      return Units.split(text).number().indexOf(other(mark)) >= 0;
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

  /** Whether the text is a number, with or without a unit. */
  static boolean isQuantity(String text) {
    return isNumber(Units.split(text).number());
  }

  /** Whether the text is one of the usual marks for a missing value. */
  static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Writes a number without a decimal mark, so that it does not sway the mark of text cells. */
  static String withoutMark(BigDecimal value) {
    BigDecimal brief = value.stripTrailingZeros();
    return brief.unscaledValue() + "e" + -brief.scale();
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

  /** Parses every cell. Only columns after the first {@code complete} may have missing values. */
  static NumericColumns read(RawColumns raw, int complete, @Nullable Character stated) {
    List<String> names = raw.header().names();
    int width = names.size();
    String[] units = new String[width];
    Arrays.setAll(units, raw::unitInCells);
    List<Cell> cells = new ArrayList<>();
    for (RawColumns.Run run : raw.runs()) {
      for (int k = 0; k < width; k++) {
        cells.add(cell(run.place(), names.get(k), run.cells().get(k), units[k], k < complete));
      }
    }
    char mark = stated != null ? stated : inferMark(cells, raw.pointIsUsual());
    double[][] columns = new double[width][raw.runs().size()];
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      if (Double.isNaN(cell.value(mark)) && !cell.hasNoValue()) {
        throw cell.error(
            "but the decimal mark is '" + mark + "'. Write every number with the same mark.");
      }
      if (Double.isInfinite(cell.value(mark))) {
        throw cell.error("which is too large for a double. Use a larger unit.");
      }
      columns[c % width][c / width] = cell.value(mark);
    }
    List<String> places = raw.runs().stream().map(RawColumns.Run::place).toList();
    return new NumericColumns(raw.title(), raw.unitsShown(), places, columns);
  }

  private static Cell cell(String place, String name, String text, String unit, boolean required) {
    Units.Quantity quantity = Units.split(text);
    Cell cell =
        new Cell(place, name, text, parse(quantity.number(), '.'), parse(quantity.number(), ','));
    if (isMissing(text)) {
      if (required) {
        throw new IllegalArgumentException(
            place
                + " is missing its value for '"
                + name
                + (text.isEmpty() ? "'" : "' (it has " + quoted(text) + ")")
                + ". Fill it in, or delete the row.");
      }
    } else if (cell.hasNoValue()) {
      throw cell.error(
          "which is not a number. Write a number, "
              + (required ? "" : "empty the cell if nothing was measured, ")
              + "or delete the row if it is not a run.");
    } else if (!quantity.unit().equals(unit)) {
      throw cell.error(
          "which is not a number "
              + (unit.isEmpty() ? "without a unit" : "in " + quoted(unit))
              + ", as the column's first is. Write the whole column in the same way.");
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
