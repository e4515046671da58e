package org.mcondg.internal.view.plot;

import java.awt.Color;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcondg.solver.Method;

/**
 * A colour and a marker. The colours are from Okabe and Ito's palette and from Paul Tol's, both
 * made for colour-blind readers.
 */
public record Style(Color color, Glyph glyph) {
  static final Color INK = new Color(0x222222);
  static final Color FAINT_INK = new Color(0x666666);
  static final Color RULE = new Color(0xE6E6E6);

  public static final Style BLACK = of(0x222222, Glyph.DOT);
  public static final Style GREY = of(0xC4C4C4, Glyph.DOT);
  public static final Style ALARM = of(0xCC3311, Glyph.DIAMOND);
  public static final Style WARNING = of(0xE68A00, Glyph.CIRCLE);
  public static final Style AS = of(0x0072B2, Glyph.ASTERISK);
  public static final Style TAS = of(0xE68A00, Glyph.CIRCLE);

  private static final Style PLAIN = of(0x223355, Glyph.DOT);

  private static final Map<String, Style> FIXED =
      Map.of(
          "",
          PLAIN,
          "front",
          PLAIN,
          Method.adaptive().name(),
          AS,
          Method.tight().name(),
          TAS,
          Method.automatic().name(),
          of(0x009E73, Glyph.TRIANGLE),
          Method.estimatedTight().name(),
          of(0xB8430B, Glyph.DIAMOND),
          Method.armijo().name(),
          of(0xCC79A7, Glyph.SQUARE),
          Method.nonmonotoneArmijo().name(),
          of(0x56B4E9, Glyph.WEDGE),
          Method.diminishing().name(),
          of(0x777777, Glyph.PLUS));

  /** Styles for all other names. None is green, which is the default method's colour. */
  private static final List<Style> OTHERS =
      List.of(
          of(0x332288, Glyph.CIRCLE),
          of(0x999933, Glyph.SQUARE),
          of(0xAA4499, Glyph.TRIANGLE),
          of(0x663333, Glyph.DIAMOND),
          of(0xCC6677, Glyph.CROSS),
          of(0xCCBB44, Glyph.WEDGE),
          of(0x882255, Glyph.PLUS),
          of(0x6699CC, Glyph.ASTERISK));

  /** Tol's muted scheme and a black, in an order that keeps neighbours in a stack apart. */
  private static final int[] FILL_COLORS = {
    0x332288, 0x88CCEE, 0x117733, 0xDDCC77, 0xCC6677, 0x44AA99, 0x882255, 0x999933, 0xAA4499,
    0x444444
  };

  /** How many areas can be told apart. */
  public static final int FILLS = FILL_COLORS.length;

  /** The style of an area in a stack. */
  public static Style fill(int index) {
    return of(FILL_COLORS[index], Glyph.DOT);
  }

  private static Style of(int rgb, Glyph glyph) {
    return new Style(new Color(rgb), glyph);
  }

  /** The styles that no built-in method has. Once the colours are used up, the markers shift. */
  public static Style other(int index) {
    int count = OTHERS.size();
    return new Style(
        OTHERS.get(index % count).color, OTHERS.get((index + index / count) % count).glyph);
  }

  /**
   * Picks each name's style by its hash, so that it is the same in every figure, unless an earlier
   * name has taken that style. "TAS: bound" shares the style of "TAS".
   */
  public static Map<String, Style> assign(Collection<String> names) {
    Map<String, Style> owners = new HashMap<>(FIXED);
    Map<String, Style> styles = new HashMap<>();
    for (String name : names) {
      String owner = name.split(": ", 2)[0];
      if (!owners.containsKey(owner)) {
        int count = OTHERS.size();
        int round = (owners.size() - FIXED.size()) / count;
        int slot = Math.floorMod(owner.hashCode(), count);
        for (int i = 0; i < count && owners.containsValue(other(round * count + slot)); i++) {
          slot = (slot + 1) % count;
        }
        owners.put(owner, other(round * count + slot));
      }
      styles.put(name, owners.get(owner));
    }
    return styles;
  }

  public Style with(Glyph shape) {
    return new Style(color, shape);
  }
}
