package org.mcondg.notebook;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mcondg.front.Failure;
import org.mcondg.front.Front;
import org.mcondg.front.Quality.Reason;
import org.mcondg.internal.view.text.Html;
import org.mcondg.report.Export;
import org.mcondg.report.Tables;
import tech.tablesaw.api.Table;

/** A front in a notebook: what it cost, how far it can be trusted, and then its designs. */
final class FrontView {
  private static final int SHOWN_FAILURES = 3;
  private static final String GREEN = "#009e73";
  private static final String AMBER = "#e69f00";
  private static final String GREY = "#999999";

  // Styles are inline, since front ends strip style sheets. A translucent wash suits dark themes.
  private static final String LAYOUT =
      """
      <div class="tex2jax_ignore mathjax_ignore">\
      <p style="margin:0.3em 0.5em"><b>%1$s</b></p>\
      <p style="margin:0.3em 0.5em;padding:0.3em 0.7em;border-left:4px solid %2$s;background:%2$s22">%3$s</p>\
      %4$s<div tabindex="0" style="max-height:22em;overflow:auto">%5$s</div></div>""";

  private FrontView() {}

  static Output of(Front front) {
    Table designs = Tables.of(front);
    String text = Export.text(designs);
    String summary = designs.name();
    int verdict = summary.lastIndexOf(front.quality().toString());
    String html =
        LAYOUT.formatted(
            Html.escape(summary.substring(0, verdict).strip()),
            color(front),
            Html.escape(summary.substring(verdict)),
            failures(front.failures()),
            Export.html(designs.setName("")));
    return new Output(Map.of("text/html", html, "text/plain", text), Map.of());
  }

  private static String color(Front front) {
    if (front.designs().stream().anyMatch(design -> design.warning().isPresent())) {
      return AMBER;
    }
    Reason reason = front.quality().reason();
    return reason == Reason.ACCURATE ? GREEN : reason == Reason.UNKNOWN ? GREY : AMBER;
  }

  private static String failures(List<Failure> all) {
    if (all.isEmpty()) {
      return "";
    }
    String rest =
        all.size() > SHOWN_FAILURES
            ? "<br>… <code>failures()</code> lists all " + all.size() + "."
            : "";
    return all.stream()
        .limit(SHOWN_FAILURES)
        .map(failure -> "Failed at " + Html.escape(failure.toString()))
        .collect(
            Collectors.joining(
                "<br>", "<p style=\"margin:0.3em 0.5em\"><small>", rest + "</small></p>"));
  }
}
