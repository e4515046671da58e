package org.mcondg.internal.view.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.mcondg.internal.view.text.Html;

/** Assembles the page, and wraps it for showing inside another page. */
public final class ExplorerPage {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private ExplorerPage() {}

  /**
   * The whole page, which needs no other file.
   *
   * @param data as the type Data in model.js describes it
   * @param still the HTML to show where scripts do not run
   */
  public static String of(String title, Map<String, Object> data, String still) {
    // Whoever passes the page on passes ECharts on, so its notice and licences go with it.
    String notices =
        Stream.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")
            .map(name -> resource(ECHARTS + name).replace("*/", "* /"))
            .collect(Collectors.joining("\n", "/*\n", "*/\n"));
    Map<String, String> parts =
        Map.of(
            "title", Html.escape(title),
            "style", resource("explorer.css"),
            "still", still,
            "data", Json.of(data),
            "echarts", notices + resource(ECHARTS + "dist/echarts.min.js"),
            "script", script());
    // One pass, so that a name that looks like a placeholder stays as it is.
    return PLACEHOLDER
        .matcher(resource("page.html"))
        .replaceAll(m -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(m.group(1)))));
  }

  /** Joins the modules into one, since a page that is a single file cannot import them. */
  private static String script() {
    return Stream.of("dom", "model", "charts", "tables", "main")
        .map(name -> resource(name + ".js").replaceAll("(?m)^(import [^;]*;|export )", ""))
        .collect(Collectors.joining());
  }

  /** A fragment of HTML that shows the picture, and the page in its place where scripts run. */
  public static String embedded(String page, String picture) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(page.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String packed = Base64.getEncoder().encodeToString(bytes.toByteArray());
    return "<div class=\"mcondg-explorer\" data-page=\"%s\">%s</div><script>%s</script>"
        .formatted(packed, picture, resource("embed.js"));
  }

  /** An img element that holds its PNG. */
  public static String picture(byte[] png, int width, String altText) {
    return "<img src=\"data:image/png;base64,%s\" width=\"%s\" alt=\"%s\">"
        .formatted(Base64.getEncoder().encodeToString(png), width, Html.escape(altText));
  }

  private static String resource(String name) {
    try (InputStream in = ExplorerPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            "The explorer needs "
                + name
                + ". Put org.webjars.npm:echarts:5.3.1 on the class path.");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
