package org.mcondg.internal.view.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knowm.xchart.internal.chartpart.IChart;
import org.mcondg.internal.view.text.Html;

/** Writes a chart as SVG. Nothing else needs VectorGraphics2D, so it can be left out. */
public final class Svg {
  /** Characters that XML forbids. One would make a viewer refuse the whole file. */
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n]]");

  private Svg() {}

  public static void write(IChart chart, String altText, OutputStream out) throws IOException {
    VectorGraphics2D g = new VectorGraphics2D();
    Pictures.paint(chart, g);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PageSize page = new PageSize(0, 0, chart.getWidth(), chart.getHeight());
    new SVGProcessor().getDocument(g.getCommands(), page).writeTo(bytes);
    // The back end takes our pixels for millimetres, and names a font that a viewer may lack.
    String root =
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                + " role=\"img\" width=\"W\" height=\"H\" viewBox=\"0 0 W H\">")
            .replace("W", String.valueOf(chart.getWidth()))
            .replace("H", String.valueOf(chart.getHeight()));
    String title = "<title>" + Html.escape(altText) + "</title>";
    String svg =
        bytes
            .toString(StandardCharsets.UTF_8)
            .replaceFirst("(?s)^.*?<svg[^>]*>", Matcher.quoteReplacement(root + title))
            .replaceAll(
                "font-family:&quot;[^&]*&quot;",
                "white-space:pre;font-family:'" + Text.FAMILY + "',Arial,sans-serif");
    out.write(NOT_XML.matcher(svg).replaceAll(" ").getBytes(StandardCharsets.UTF_8));
  }
}
