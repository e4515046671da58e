package org.mcondg.internal.data.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Spelling;

/** Finds wanted columns among the headings of a row. */
final class Header {
  /** A header must lie within this many rows from the top, not counting empty ones. */
  static final int WITHIN_ROWS = 200;

  private static final Pattern UNIT = Pattern.compile("(.+?)(?:\\h\\((.*)\\)|\\[(.*)\\])");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}|\\x1A");
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
  private static final Pattern GAP = Pattern.compile("[ _-]");
  private static final int HEADINGS_SHOWN = 30;

  private final List<String> headings;
  private final List<String> names;

  /** For each name, the indices of the columns that it matches. */
  private final List<List<Integer>> matches;

  Header(List<String> row, List<String> names) {
    headings = row.stream().map(Header::trim).toList();
    this.names = names;
    matches = names.stream().map(name -> columnsOf(trim(name))).toList();
  }

  /** Drops invisible characters, narrows full-width ones, and collapses and strips whitespace. */
  static String trim(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String narrow =
        FULL_WIDTH
            .matcher(visible)
            .replaceAll(wide -> Matcher.quoteReplacement(compatible(wide.group())));
    return SPACE.matcher(narrow).replaceAll(" ").strip();
  }

  private static String compatible(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  private static String folded(String text) {
    String plain = compatible(text);
    return GAP.matcher(plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String withoutUnit(String heading) {
    Matcher matcher = UNIT.matcher(heading);
    return matcher.matches() ? matcher.group(1).strip() : heading;
  }

  /** The columns that a name matches. An exact match wins, since T and t are often two columns. */
  private List<Integer> columnsOf(String name) {
    String folded = folded(name);
    List<Predicate<String>> fits =
        List.of(
            name::equals,
            heading -> withoutUnit(heading).equals(name),
            heading ->
                folded(heading).equals(folded) || folded(withoutUnit(heading)).equals(folded));
    return fits.stream()
        .map(
            fit ->
                IntStream.range(0, headings.size())
                    .filter(c -> !headings.get(c).isEmpty() && fit.test(headings.get(c)))
                    .boxed()
                    .toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** How many of the names match a heading. */
  int found() {
    return (int) matches.stream().filter(columns -> !columns.isEmpty()).count();
  }

  /**
   * Ranks rows as headers: by the names found, and with none by the width, for an error to show.
   */
  long score() {
    return found() > 0
        ? (long) found() << Integer.SIZE
        : headings.stream().filter(heading -> !heading.isEmpty()).count();
  }

  List<String> names() {
    return names;
  }

  /** Whether a row has something in a wanted cell, and is not the header repeated. */
  boolean hasData(List<String> row) {
    List<String> cells = pick(row);
    return !cells.stream().allMatch(String::isEmpty) && !cells.equals(pick(headings));
  }

  /** Throws unless each name has one column of its own. */
  void require(String where) {
    for (int k = 0; k < names.size(); k++) {
      String name = "'" + names.get(k) + "'";
      if (matches.get(k).isEmpty()) {
        throw new IllegalArgumentException(
            "No column is called " + name + " in " + where + ". " + offer(names.get(k)));
      }
      if (matches.get(k).size() > 1) {
        throw new IllegalArgumentException(
            "Columns "
                + matches.get(k).stream().map(c -> c + 1).toList()
                + " of "
                + where
                + " all fit the name "
                + name
                + ". Rename all but one, or give the full heading.");
      }
      int first = matches.indexOf(matches.get(k));
      if (first < k) {
        throw new IllegalArgumentException(
            "'" + names.get(first) + "' and " + name + " name the same column. Use it once.");
      }
    }
  }

  private String offer(String name) {
    List<String> shown = headings.stream().limit(HEADINGS_SHOWN).map(Numerals::quoted).toList();
    return Spelling.nearest(name, headings.stream().map(Header::withoutUnit).toList())
            .map(near -> "Did you mean '" + near + "'? ")
            .orElse("")
        + "Its headings are "
        + String.join(", ", shown)
        + (shown.size() < headings.size() ? ", …." : ".");
  }

  /** The wanted cells of a row. */
  List<String> pick(List<String> row) {
    return matches.stream().map(c -> c.get(0) < row.size() ? row.get(c.get(0)) : "").toList();
  }

  /** The unit in each wanted heading, or an empty string. */
  List<String> units() {
    return pick(headings).stream().map(Header::unitOf).toList();
  }

  private static String unitOf(String heading) {
    Matcher matcher = UNIT.matcher(heading);
    return matcher.matches() ? matcher.group(matcher.group(2) != null ? 2 : 3).strip() : "";
  }

  /** Whether the requested name of a column is its full heading, unit included. */
  boolean nameHasUnit(int column) {
    String heading = pick(headings).get(column);
    return UNIT.matcher(heading).matches()
        && folded(heading).equals(folded(trim(names.get(column))));
  }
}
