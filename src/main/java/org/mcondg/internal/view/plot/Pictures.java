package org.mcondg.internal.view.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.knowm.xchart.internal.chartpart.IChart;

/** Writes a chart as PNG or PDF. */
public final class Pictures {
  /** Device pixels to a CSS pixel, which keeps a PNG sharp on a dense screen. */
  private static final int DENSITY = 2;

  private static final float POINTS_PER_PIXEL = 0.75f;

  private Pictures() {}

  static void paint(IChart chart, Graphics2D g) {
    Text.font(); // On a machine without fonts, this fails with a clearer message than XChart.
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.dispose();
  }

  public static void png(IChart chart, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            DENSITY * chart.getWidth(), DENSITY * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(DENSITY, DENSITY);
    paint(chart, g);
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(Palette.reduce(image), "png", stream);
    }
  }

  public static void pdf(IChart chart, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream font = Text.fontFile();
        PdfBoxGraphics2DFontTextDrawer lettering = new PdfBoxGraphics2DFontTextDrawer()) {
      // Text in our font is embedded and can be searched; any other is drawn as outlines.
      lettering.registerFont(Text.font().getFontName(), PDType0Font.load(document, font));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, chart.getWidth(), chart.getHeight());
      g.setFontTextDrawer(lettering);
      paint(chart, g);
      PDPage page =
          new PDPage(
              new PDRectangle(
                  POINTS_PER_PIXEL * chart.getWidth(), POINTS_PER_PIXEL * chart.getHeight()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
        content.drawForm(g.getXFormObject());
      }
      document.save(out);
    }
  }
}
