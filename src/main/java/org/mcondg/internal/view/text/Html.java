package org.mcondg.internal.view.text;

import java.util.List;

/** A table as HTML. Styles are inline, since a notebook's front end strips style sheets. */
public final class Html {
  private static final char FIGURE_SPACE = '\u2007';
  private static final char PUNCTUATION_SPACE = '\u2008';
  private static final String LEFT = " style=\"text-align:left\"";
  private static final String RIGHT = " style=\"text-align:right;white-space:nowrap\"";

  private Html() {}

  public static String page(Cells cells) {
    return "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>"
        + escape(cells.title)
        + "</title>\n<style>body{font-family:sans-serif}td,th{padding:.2em .5em}</style>\n"
        + of(cells)
        + "\n";
  }

  public static String of(Cells cells) {
    // The classes keep MathJax 2 and 3 from reading a name with dollars as mathematics.
    StringBuilder html =
        new StringBuilder(
            "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"overflow-x:auto\">");
    if (!cells.title.isBlank()) {
      // A caption would be wrapped to the width of a narrow table.
      html.append("<p style=\"margin:0.3em 0.5em\"><b>" + escape(cells.title) + "</b></p>");
    }
    html.append(
        "<table style=\"font-variant-numeric:tabular-nums;table-layout:auto;margin-left:0\">");
    html.append("\n<thead>");
    if (!cells.groups().isEmpty()) {
      html.append("<tr>");
      for (Cells.Group group : cells.groups()) {
        html.append("<th colspan=\"" + group.span() + "\">");
        if (!group.name().isEmpty()) {
          html.append("<div style=\"text-align:center;border-bottom:1px solid #999\">")
              .append(escape(group.name()))
              .append("</div>");
        }
        html.append("</th>");
      }
      html.append("</tr>\n");
    }
    html.append(row("th", cells.headings(), cells)).append("</thead><tbody>\n");
    cells
        .aligned(FIGURE_SPACE, PUNCTUATION_SPACE)
        .forEach(row -> html.append(row("td", row, cells)));
    html.append("</tbody></table>");
    if (!cells.note.isEmpty()) {
      html.append("<p><small>").append(escape(cells.note)).append("</small></p>");
    }
    return html.append("</div>").toString();
  }

  private static String row(String tag, List<String> texts, Cells cells) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int c = 0; c < texts.size(); c++) {
      boolean number = cells.numeric.get(c);
      String style =
          number && tag.equals("th") ? " style=\"text-align:right\"" : number ? RIGHT : LEFT;
      row.append("<" + tag + style + ">" + escape(texts.get(c)) + "</" + tag + ">");
    }
    return row.append("</tr>\n").toString();
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
