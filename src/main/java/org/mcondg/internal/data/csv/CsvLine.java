package org.mcondg.internal.data.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * One line of a saved CSV file. Numbers read back bit for bit, in a form that pandas and R know.
 * Text is quoted, and gets an apostrophe in front where a spreadsheet would run it as a formula.
 */
public final class CsvLine {
  /**
   * How a formula can begin. An apostrophe is escaped too, so that reading can always strip one.
   */
  private static final Pattern NEEDS_GUARD = Pattern.compile("[-=+@'\\s\\h＝＋－＠]");

  /** A setting such as a seed is saved as text, and must still read as a number. */
  private static final Pattern NEGATIVE_WHOLE = Pattern.compile("-\\d+");

  private final List<String> cells;

  private CsvLine(List<String> cells) {
    this.cells = cells;
  }

  /** The number of cells. */
  public int size() {
    return cells.size();
  }

  /** The cell as the text that was written. */
  public String text(int column) {
    String cell = cells.get(column);
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** The cell as a whole number. */
  public long integer(int column) {
    return Long.parseLong(cells.get(column));
  }

  /** The cell as a number. */
  public double number(int column) {
    String cell = cells.get(column);
    return Double.parseDouble(cell.endsWith("Inf") ? cell + "inity" : cell);
  }

  /** The numbers in {@code count} consecutive cells. */
  public double[] numbers(int firstColumn, int count) {
    double[] numbers = new double[count];
    for (int j = 0; j < count; j++) {
      numbers[j] = number(firstColumn + j);
    }
    return numbers;
  }

  /** The line for these values. A {@code double[]} fills a cell with each of its numbers. */
  public static String line(List<?> values) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object value : values) {
      if (value instanceof double[] numbers) {
        for (double number : numbers) {
          line.add(write(number));
        }
      } else {
        line.add(write(value));
      }
    }
    return line.toString();
  }

  private static String write(Object value) {
    if (value instanceof Number number) {
      return spelt(number);
    }
    String text = value.toString();
    return quoted(NEGATIVE_WHOLE.matcher(text).matches() ? text : inert(text));
  }

  /** The number with every digit, and infinity as pandas and R read it. */
  public static String spelt(Number number) {
    return number.toString().replace("Infinity", "Inf");
  }

  /** The text, with an apostrophe in front if a spreadsheet might run it as a formula. */
  public static String inert(String text) {
    return NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text in double quotes, with any quotes inside it doubled. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** The lines below the header of a file from the folder {@code data}, which the jar contains. */
  public static List<CsvLine> bundled(String file) {
    String path = "/org/mcondg/data/" + file;
    try (InputStream in = Objects.requireNonNull(CsvLine.class.getResourceAsStream(path), path)) {
      List<CsvLine> lines = new ArrayList<>();
      read(new InputStreamReader(in, StandardCharsets.UTF_8), lines::add);
      return List.copyOf(lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads lines as {@link #line} wrote them. A last line that has no line end is left out. */
  public static void read(Reader reader, Consumer<CsvLine> action) throws IOException {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    char previous = 0;
    char[] buffer = new char[8192];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '"') {
          quoted = !quoted;
          cell.append(quoted && previous == '"' ? "\"" : "");
        } else if (quoted || (c != ',' && c != '\n')) {
          cell.append(c);
        } else {
          cells.add(cell.toString());
          cell.setLength(0);
        }
        if (c == '\n' && !quoted) {
          action.accept(new CsvLine(cells));
          cells = new ArrayList<>();
        }
        previous = c;
      }
    }
  }
}
