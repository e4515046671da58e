package org.mcondg.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.chartpart.IChart;
import org.mcondg.internal.view.plot.Panel;
import org.mcondg.internal.view.plot.Pictures;
import org.mcondg.internal.view.plot.Svg;
import org.mcondg.internal.view.text.Cells;
import org.mcondg.internal.view.text.Html;
import org.mcondg.internal.view.text.Latex;
import org.mcondg.internal.view.text.PlainText;
import tech.tablesaw.api.Table;

/**
 * Any table, {@link Figure} or XChart chart as a file, in the format that its extension names.
 * Missing folders are made, and a file is replaced whole or not at all.
 */
public final class Export {
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Export() {}

  /** Writes a .csv file with every digit, or a rounded .md, .tex or .html table, in UTF-8. */
  public static Path save(Table table, Path file) {
    return write(
        file,
        switch (extension(file)) {
          case "csv" -> out -> csv(table, out);
          case "md" -> out -> out.write(markdown(table).getBytes(UTF_8));
          case "tex" -> out -> out.write(latex(table).getBytes(UTF_8));
          case "html" -> out -> out.write(Html.page(Cells.all(table)).getBytes(UTF_8));
          default -> throw unknown(file, "table", ".csv, .md, .tex or .html");
        });
  }

  /** As {@link #save(Table, Path)}. */
  public static Path save(Table table, String file) {
    return save(table, Path.of(file));
  }

  /** Writes a .png, .svg or .pdf file. */
  public static Path save(IChart chart, Path file) {
    return write(
        file,
        switch (extension(file)) {
          case "png" -> out -> Pictures.png(chart, out);
          case "svg" -> out -> Svg.write(chart, altText(chart), out);
          case "pdf" -> out -> Pictures.pdf(chart, out);
          default -> throw unknown(file, "chart", ".png, .svg or .pdf");
        });
  }

  /** As {@link #save(IChart, Path)}. */
  public static Path save(IChart chart, String file) {
    return save(chart, Path.of(file));
  }

  /** The whole table in GitHub's Markdown. */
  public static String markdown(Table table) {
    return PlainText.markdown(Cells.all(table));
  }

  /** The whole table as a LaTeX tabular, which needs the booktabs package. */
  public static String latex(Table table) {
    return Latex.of(Cells.all(table));
  }

  /** The table as a notebook shows it: past 100 rows or 30 columns, shortened with a note. */
  public static String html(Table table) {
    return Html.of(Cells.shortened(table));
  }

  /** The table as aligned text for a terminal, shortened like {@link #html}. */
  public static String text(Table table) {
    return PlainText.aligned(Cells.shortened(table));
  }

  /** The chart as a PNG of twice its width and height. */
  public static byte[] png(IChart chart) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Pictures.png(chart, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** What the chart shows, in words. */
  public static String altText(IChart chart) {
    if (chart instanceof Figure figure) {
      return figure.altText();
    }
    String title =
        chart.getTitle() == null || chart.getTitle().isBlank() ? "" : chart.getTitle() + ". ";
    if (chart instanceof Chart<?, ?> plain) {
      var names = plain.getSeriesCollection().stream().limit(Panel.NAMED).map(s -> s.getName());
      return title + "A chart of " + String.join(", ", names.toList()) + ".";
    }
    return title + "A chart.";
  }

  private static void csv(Table table, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    PlainText.csv(table, writer);
    writer.flush();
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.contains(".") ? name.lastIndexOf('.') + 1 : name.length())
        .toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException unknown(Path file, String what, String endings) {
    return new IllegalArgumentException(
        "A " + what + " cannot be saved as '" + file + "'. End the name with " + endings + ".");
  }

  static Path write(Path file, Content content) {
    try {
      // Through a symbolic link it is the target that is replaced, and the link stays.
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".mcondg-" + UUID.randomUUID());
      Path folder = Objects.requireNonNull(draft.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
          content.writeTo(out);
        }
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      return file;
    } catch (IOException e) {
      String mend = "Choose a file in a folder that you can write to.";
      throw new UncheckedIOException("Could not write '" + file + "' (" + e + "). " + mend, e);
    }
  }

  /** A private file must not become readable by being saved again. */
  private static void keepPermissions(Path earlier, Path draft) throws IOException {
    if (Files.isRegularFile(earlier)
        && earlier.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(earlier);
      // Some mounts refuse any change of permissions, and give every file the same.
      if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, permissions);
      }
    }
  }
}
