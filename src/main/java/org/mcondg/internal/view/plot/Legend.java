package org.mcondg.internal.view.plot;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mcondg.internal.view.plot.Layer.Kind;

/** The names of the series, in centred rows above the panels, where they cover nothing. */
final class Legend {
  private static final int LIMIT = 24;
  private static final double ROW = 19;
  private static final double KEY = 30;
  private static final double GAP = 16;

  private record Entry(Text name, List<Layer> layers) {
    double width() {
      return KEY + name.width() + GAP;
    }
  }

  private final List<List<Entry>> rows = new ArrayList<>();
  private final Function<Layer, Style> styles;

  Legend(List<Layer> layers, Function<Layer, Style> styles, double width) {
    this.styles = styles;
    Map<String, Map<Kind, Layer>> byName = new LinkedHashMap<>();
    for (Layer layer :
        layers.stream().filter(l -> !l.kind.isLabel() && !l.name.isBlank()).toList()) {
      byName
          .computeIfAbsent(layer.name, name -> new LinkedHashMap<>())
          .putIfAbsent(layer.kind, layer);
    }
    List<Entry> entries = new ArrayList<>();
    for (var named : byName.entrySet().stream().limit(LIMIT).toList()) {
      Text name = new Text(named.getKey(), Text.NORMAL).within(width - KEY - GAP);
      entries.add(new Entry(name, List.copyOf(named.getValue().values())));
    }
    if (byName.size() > LIMIT) {
      String rest = "and " + (byName.size() - LIMIT) + " more";
      entries.add(new Entry(new Text(rest, Text.NORMAL), List.of()));
    }
    // Rows of about equal width look better than full rows and a short last one.
    double even = width(entries) / Math.ceil(width(entries) / width);
    for (Entry entry : entries) {
      double used = rows.isEmpty() ? width : width(rows.get(rows.size() - 1));
      if (used + entry.width() > width || used >= even) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
  }

  private static double width(List<Entry> row) {
    return row.stream().mapToDouble(Entry::width).sum();
  }

  double width() {
    return rows.stream().mapToDouble(Legend::width).max().orElse(0);
  }

  double height() {
    return rows.isEmpty() ? 0 : rows.size() * ROW + 4;
  }

  void paint(Graphics2D g, double centre, double top) {
    double y = top + ROW / 2;
    for (List<Entry> row : rows) {
      double x = centre - (width(row) - GAP) / 2;
      for (Entry entry : row) {
        for (Layer layer : entry.layers) {
          paintKey(g, layer, x, y);
        }
        g.setColor(Style.INK);
        entry.name.paint(g, x + KEY, y, 0);
        x += entry.width();
      }
      y += ROW;
    }
  }

  private void paintKey(Graphics2D g, Layer layer, double x, double y) {
    Style style = styles.apply(layer);
    Kind kind = layer.kind == Kind.THIN_LINES ? Kind.LINE : layer.kind;
    g.setColor(kind.color(style));
    g.setStroke(kind.stroke());
    if (kind.isScatter()) {
      (kind == Kind.CLOUD ? Glyph.DOT : style.glyph()).paint(g, x + 13.5, y, 3.6);
    } else {
      g.draw(new Line2D.Double(x + (kind.isDashed() ? -1 : 4), y, x + 23, y));
    }
  }
}
