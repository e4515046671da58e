package org.mcondg.notebook;

import java.util.Base64;
import java.util.Map;
import org.knowm.xchart.internal.chartpart.IChart;
import org.mcondg.report.Export;
import tech.tablesaw.api.Table;

/** What Jupyter is sent for one value: its representations and their metadata, by MIME type. */
record Output(Map<String, Object> data, Map<String, Object> metadata) {
  static final Output NOTHING = new Output(Map.of(), Map.of());

  static Output of(Table table) {
    return new Output(
        Map.of("text/html", Export.html(table), "text/plain", Export.text(table)), Map.of());
  }

  /** The image is drawn at twice its displayed width, and its plain text is its alt text. */
  static Output of(IChart chart) {
    String png = Base64.getEncoder().encodeToString(Export.png(chart));
    return new Output(
        Map.of("image/png", png, "text/plain", Export.altText(chart)),
        Map.of("image/png", Map.of("width", chart.getWidth())));
  }

  static Output text(String text) {
    return new Output(Map.of("text/plain", text), Map.of());
  }
}
