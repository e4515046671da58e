package org.mcondg.internal.data.csv;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises units that are written beside a number, or in a row of their own. */
final class Units {
  private static final int LONGEST = 24;

  /**
   * A unit after a number starts with a letter, a sign or the 1 of 1/s, and has no other number.
   */
  private static final String SUFFIX =
      "(?:[\\p{L}\\p{Sc}%‰°℃℉]|(?<= )1/\\p{L})[^ ]*+(?: [^\\d ][^ ]*+)*+";

  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?<sign>[-+−–]?)(?:(?<currency>\\p{Sc}) ?)?"
              + "(?<number>[-+−–]?(?>[\\d.,'’ ]*\\d(?!/)\\.?)(?:[eE][-+]?\\d+)?+) ?(?<suffix>"
              + SUFFIX
              + ")?");

  private static final Pattern BRACKETED = Pattern.compile("\\(([^()]*)\\)|\\[(.*)\\]");

  /** A cell split into its number and its unit, which is empty if it has none. */
  record Quantity(String number, String unit) {}

  private Units() {}

  /** Splits text such as "30 min", "5%" or "$12". Other text comes back whole, without a unit. */
  static Quantity split(String text) {
    Matcher matcher = QUANTITY.matcher(text);
    if (text.length() > Numerals.LONGEST || !matcher.matches()) {
      return new Quantity(text, "");
    }
    String currency = matcher.group("currency");
    String suffix = matcher.group("suffix");
    String unit = (currency == null ? "" : currency) + (suffix == null ? "" : suffix);
    return unit.length() > LONGEST
        ? new Quantity(text, "")
        : new Quantity(matcher.group("sign") + matcher.group("number"), unit);
  }

  /** Whether the cells could be a row of units: short, and with no number or spreadsheet error. */
  static boolean isRow(List<String> cells) {
    return cells.stream()
        .noneMatch(
            cell -> cell.length() > LONGEST || cell.startsWith("#") || Numerals.isQuantity(cell));
  }

  /** The unit in a cell of such a row, without its brackets. A dash stands for none. */
  static String inRow(String cell) {
    Matcher matcher = BRACKETED.matcher(cell);
    String unit = matcher.matches() ? cell.substring(1, cell.length() - 1).strip() : cell;
    return Numerals.isMissing(unit) ? "" : unit;
  }

  /** The unit of a column for which two were found, of which either may be empty. */
  static String agreed(String name, String first, String second) {
    if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
      return first.isEmpty() ? second : first;
    }
    throw new IllegalArgumentException(
        "The column '"
            + name
            + "' has both the unit '"
            + first
            + "' and the unit '"
            + second
            + "'. Keep only the right one.");
  }
}
