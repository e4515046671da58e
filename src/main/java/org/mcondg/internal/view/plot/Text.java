package org.mcondg.internal.view.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.view.text.Scripts;

/** A line of text with subscripts and superscripts, in the font that PDFBox ships. */
final class Text {
  static final String FAMILY = "Liberation Sans";
  static final double SMALL = 11.5;
  static final double NORMAL = 13;
  static final double LARGE = 15;

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final Pattern RUN = Pattern.compile(Scripts.RUN + "|(?:(?!" + Scripts.RUN + ").)");
  private static volatile @Nullable Font regular;

  private record Run(String text, Font font, double rise) {
    double width() {
      return font.getStringBounds(text, METRICS).getWidth();
    }
  }

  private final String text;
  private final double size;
  private final List<Run> runs = new ArrayList<>();

  Text(String text, double size) {
    this.text = text.replaceAll("[\\p{Cntrl}\\s\\p{Zl}\\p{Zp}]+", " ");
    this.size = size;
    for (Matcher matcher = RUN.matcher(this.text); matcher.find(); ) {
      String part = matcher.group();
      boolean script = part.matches(Scripts.RUN);
      double rise = !script ? 0 : Scripts.isRaised(part) ? 0.38 * size : -0.2 * size;
      append(script ? Scripts.plain(part) : part, (float) (script ? 0.74 * size : size), rise);
    }
  }

  /** Falls back on the machine's fonts for a character that ours lacks. */
  private void append(String part, float points, double rise) {
    Font face = font().canDisplayUpTo(part) < 0 ? font() : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    Font font = face.deriveFont(points);
    int last = runs.size() - 1;
    boolean joins = last >= 0 && runs.get(last).font.equals(font) && runs.get(last).rise == rise;
    runs.add(new Run(joins ? runs.remove(last).text + part : part, font, rise));
  }

  static InputStream fontFile() {
    String name = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(name), name);
  }

  /** Loads the font. Java needs one installed font to start its font system, even for this one. */
  static Font font() {
    Font font = regular;
    if (font == null) {
      try (InputStream file = fontFile()) {
        font = Font.createFont(Font.TRUETYPE_FONT, file);
        font.getStringBounds("θ", METRICS);
      } catch (IOException | FontFormatException | RuntimeException | Error e) {
        throw new IllegalStateException(
            "Figures need Java's font system, which did not start. Install fontconfig and any font"
                + " (on Debian: apt install fontconfig fonts-dejavu-core libharfbuzz0b),"
                + " then start Java again. Tables need no fonts.",
            e);
      }
      regular = font;
    }
    return font;
  }

  double width() {
    return runs.stream().mapToDouble(Run::width).sum();
  }

  /** The same text, made smaller and then cut short until it is no wider than this. */
  Text within(double room) {
    if (width() <= room) {
      return this;
    }
    Text fitted = new Text(text, Math.max(0.8 * size, 0.99 * size * room / width()));
    int keep = (int) (text.codePointCount(0, text.length()) * room / fitted.width());
    while (fitted.width() > room && keep > 0) {
      fitted = new Text(text.substring(0, text.offsetByCodePoints(0, keep--)) + "…", fitted.size);
    }
    return fitted;
  }

  /** Draws it with its middle at height y, and this share of its width to the left of x. */
  void paint(Graphics2D g, double x, double y, double share) {
    double left = x - share * width();
    for (Run run : runs) {
      g.setFont(run.font);
      g.drawString(run.text, (float) left, (float) (y + 0.35 * size - run.rise));
      left += run.width();
    }
  }

  /** Draws it turned anticlockwise about (x, y). */
  void paintTurned(Graphics2D g, double x, double y, double share, double angle) {
    AffineTransform before = g.getTransform();
    g.rotate(-angle, x, y);
    paint(g, x, y, share);
    g.setTransform(before);
  }
}
