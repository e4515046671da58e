package org.mcondg.internal.data.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Interrupts;

/** An .xlsx workbook. A formula counts as its stored value, and is never evaluated. */
final class Workbook {
  private static final int UNPACKED_MEGABYTES = 64;

  /** Counts empty cells too, since a row costs memory up to its last cell. */
  private static final long MOST_CELLS = 20_000_000;

  /** Precedes the text of a formula that may never have been calculated. */
  private static final String NO_RESULT = "\0";

  /** The parts of a number format that do not affect the value: text, colours and padding. */
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

  /** A comma after the digits shows thousands, so the unit is then not that of the value. */
  private static final Pattern UNIT_FORMAT =
      Pattern.compile("[#0.,]+(?<!,)(?:\\\\? )?\" ?([^\"]+)\"");

  private final String name;
  private final byte[] bytes;
  private long cellsRead;
  private boolean hasCalculatedFormula;

  /** Whether the writer left the formulas to the next program. It may store 0 for each. */
  private boolean leftUncalculated;

  private record SheetRow(int number, List<String> cells) {}

  /** A sheet, with the row that holds most of the wanted names. */
  private record SheetHeader(Sheet sheet, int row, Header header) {}

  Workbook(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static boolean isZip(byte[] bytes) {
    return DecodedText.startsWith(bytes, new byte[] {'P', 'K', 3, 4});
  }

  /** Picks the named columns from the stated sheet, or else from the one sheet that has them. */
  RawColumns columns(List<String> names, @Nullable String stated) {
    try (ReadableWorkbook workbook = open()) {
      SheetHeader chosen = choose(candidates(workbook, stated), names);
      String where = " of sheet '" + chosen.sheet().getName() + "' in " + name;
      Header header = chosen.header();
      header.require("row " + chosen.row() + where);
      List<RawColumns.Run> runs = new ArrayList<>();
      for (SheetRow row :
          RawColumns.withoutFootnotes(rows(chosen.sheet(), Integer.MAX_VALUE), SheetRow::cells)) {
        if (row.number() > chosen.row()) {
          String place = "Row " + row.number() + where;
          List<String> cells = withResults(row.cells(), header, place);
          if (header.hasData(cells)) {
            runs.add(RawColumns.run(place, cells, header));
          }
        }
      }
      return RawColumns.of(name, header, runs, false);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private ReadableWorkbook open() throws IOException {
    inspectArchive();
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
    } catch (ExcelReaderException perhapsNoStyles) {
      try {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes));
      } catch (RuntimeException e) {
        throw unreadable(e);
      }
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** Inflates every entry, since the sizes that an archive declares can be wrong. */
  private void inspectArchive() throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > UNPACKED_MEGABYTES << 20) {
              throw tooLarge(UNPACKED_MEGABYTES + " MB when unpacked");
            }
          }
        }
        if (entry.getName().endsWith("workbook.xml")) {
          try (InputStream in = zip.getInputStream(entry)) {
            leftUncalculated = RECALCULATE.matcher(new String(in.readAllBytes(), UTF_8)).find();
          }
        }
      }
    }
  }

  private List<Sheet> candidates(ReadableWorkbook workbook, @Nullable String stated) {
    List<Sheet> all = workbook.getSheets().toList();
    if (stated == null) {
      return all;
    }
    List<Sheet> named = all.stream().filter(s -> stated.equalsIgnoreCase(s.getName())).toList();
    if (named.isEmpty()) {
      throw new IllegalArgumentException(
          name
              + " has no sheet called '"
              + stated
              + "'. Choose one of "
              + all.stream().map(Sheet::getName).toList()
              + ".");
    }
    return named;
  }

  /** A hidden sheet is taken only if no visible one has the columns. */
  private SheetHeader choose(List<Sheet> sheets, List<String> names) throws IOException {
    List<SheetHeader> headers = new ArrayList<>();
    for (Sheet sheet : sheets) {
      rows(sheet, Header.WITHIN_ROWS).stream()
          .map(row -> new SheetHeader(sheet, row.number(), new Header(row.cells(), names)))
          .max(Comparator.comparingLong(each -> each.header().score()))
          .ifPresent(headers::add);
    }
    List<SheetHeader> complete =
        headers.stream().filter(each -> each.header().found() == names.size()).toList();
    List<SheetHeader> visible =
        complete.stream()
            .filter(each -> each.sheet().getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    List<SheetHeader> preferred = visible.isEmpty() ? complete : visible;
    if (preferred.size() > 1) {
      throw new IllegalArgumentException(
          "The sheets "
              + preferred.stream().map(each -> each.sheet().getName()).toList()
              + " of "
              + name
              + " all have the wanted columns. Choose one with sheet(name).");
    }
    return (preferred.isEmpty() ? headers : preferred)
        .stream()
            .max(Comparator.comparingLong(each -> each.header().score()))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        (sheets.size() == 1
                                ? "The sheet '" + sheets.get(0).getName() + "' in "
                                : "")
                            + name
                            + " is empty. It needs a header row and the runs."));
  }

  /** The first rows that are not empty. */
  private List<SheetRow> rows(Sheet sheet, int most) throws IOException {
    List<SheetRow> rows = new ArrayList<>();
    try (Stream<Row> stream = sheet.openStream()) {
      Iterator<Row> each = stream.iterator();
      // A file may leave its rows unnumbered, which the reader then counts from 0.
      int number = 0;
      while (rows.size() < most
          && cellsRead <= MOST_CELLS
          && !Thread.currentThread().isInterrupted()
          && each.hasNext()) {
        Row row = each.next();
        number = Math.max(number + 1, row.getRowNum());
        cellsRead += row.getCellCount();
        List<String> cells = row.stream().map(this::text).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new SheetRow(number, cells));
        }
      }
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
    Interrupts.check();
    if (cellsRead > MOST_CELLS) {
      throw tooLarge(MOST_CELLS + " cells");
    }
    return rows;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA) {
      if (cell.getValue() == null) {
        return NO_RESULT;
      }
      if (leftUncalculated && cell.getValue() instanceof BigDecimal zero && zero.signum() == 0) {
        return NO_RESULT + formatted(0, cell);
      }
      hasCalculatedFormula = true;
    }
    return cell.getValue() instanceof BigDecimal number
        ? formatted(number.doubleValue(), cell)
        : Header.trim(cell.getText());
  }

  /** The number with all its digits, but in the unit that its format shows: 0.05 may be 5%. */
  private static String formatted(double number, Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String bare = DECORATION.matcher(format).replaceAll("");
    if (!Double.isFinite(number) || DATE_FORMAT.matcher(bare).find()) {
      return Double.isFinite(number) ? "a date or time" : cell.getText();
    }
    BigDecimal value = BigDecimal.valueOf(number);
    if (bare.contains("%")) {
      return Numerals.withoutMark(value.movePointRight(2)) + " %";
    }
    Matcher unit = UNIT_FORMAT.matcher(format);
    return Numerals.withoutMark(value) + (unit.matches() ? " " + Header.trim(unit.group(1)) : "");
  }

  /**
   * Accepts the formulas that are in doubt. The reader cannot tell an empty or zero result from
   * none, but a program that calculates one formula calculates them all.
   */
  private List<String> withResults(List<String> cells, Header header, String place) {
    if (!hasCalculatedFormula
        && header.pick(cells).stream().anyMatch(cell -> cell.startsWith(NO_RESULT))) {
      throw new IllegalArgumentException(
          place
              + " has a formula with no stored value. Open the workbook in a spreadsheet program and save it, so that its formulas are calculated.");
    }
    return cells.stream().map(cell -> cell.replace(NO_RESULT, "")).toList();
  }

  private IllegalArgumentException tooLarge(String limit) {
    return new IllegalArgumentException(
        name
            + " is over the limit of "
            + limit
            + ". Copy the runs into a workbook of their own, or save the sheet as CSV.");
  }

  private IllegalArgumentException unreadable(Exception cause) {
    return new IllegalArgumentException(
        name + " is damaged, or is not an .xlsx workbook. Save the sheet as CSV or as .xlsx.",
        cause);
  }
}
