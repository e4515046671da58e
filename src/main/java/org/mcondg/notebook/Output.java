package org.mcondg.notebook;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.knowm.xchart.internal.chartpart.IChart;
import org.mcondg.internal.view.explorer.ExplorerPage;
import org.mcondg.report.Explorer;
import org.mcondg.report.Export;
import org.mcondg.report.Figure;
import tech.tablesaw.api.Table;

/** What Jupyter is sent for one value: its representations and their metadata, by MIME type. */
record Output(Map<String, Object> data, Map<String, Object> metadata) {
  static final Output NOTHING = new Output(Map.of(), Map.of());

  private static final int MOST_CHARACTERS = 5_000_000;

  static Output of(Table table) {
    return new Output(
        Map.of("text/html", Export.html(table), "text/plain", Export.text(table)), Map.of());
  }

  /** The image is drawn at twice its displayed width, and its plain text is its alt text. */
  static Output of(IChart chart) {
    return of(chart, Export.png(chart));
  }

  private static Output of(IChart chart, byte[] png) {
    return new Output(
        Map.of(
            "image/png",
            Base64.getEncoder().encodeToString(png),
            "text/plain",
            Export.altText(chart)),
        Map.of("image/png", Map.of("width", chart.getWidth())));
  }

  /** A live page over its still picture. A page too large for a notebook leaves the picture. */
  static Output of(Explorer explorer) {
    Figure figure = explorer.figure();
    byte[] png = Export.png(figure);
    Output still = of(figure, png);
    String picture = ExplorerPage.picture(png, figure.getWidth(), figure.altText());
    String live = ExplorerPage.embedded(explorer.html(), picture);
    String tooLarge =
        "<p>This explorer is too large for a notebook. Save it, and open the file.</p>";
    Map<String, Object> data = new HashMap<>(still.data);
    data.put("text/html", live.length() <= MOST_CHARACTERS ? live : picture + tooLarge);
    return new Output(data, still.metadata);
  }

  static Output text(String text) {
    return new Output(Map.of("text/plain", text), Map.of());
  }
}
