package org.mcondg.report;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Reduces an image to 256 colours. A plot looks the same, and its PNG is less than half the size.
 */
final class Palette {
  private static final int SIZE = 256;

  /** This many of the commonest colours are kept, however alike: a pale wall on white, say. */
  private static final int EXACT = 32;

  private Palette() {}

  static BufferedImage reduce(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int from = 0, to = 0; from < pixels.length; from = to) {
      to = endOfRun(pixels, from);
      counts.merge(pixels[from], to - from, Integer::sum);
    }
    int[] colors =
        choose(
            counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .mapToInt(Map.Entry::getKey)
                .toArray());
    IndexColorModel model =
        new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBufferByte.TYPE_BYTE);
    BufferedImage reduced =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indices = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    Map<Integer, Byte> nearest = new HashMap<>();
    for (int from = 0, to = 0; from < pixels.length; from = to) {
      to = endOfRun(pixels, from);
      byte index = nearest.computeIfAbsent(pixels[from], rgb -> (byte) nearest(colors, rgb));
      Arrays.fill(indices, from, to, index);
    }
    return reduced;
  }

  private static int endOfRun(int[] pixels, int from) {
    int to = from + 1;
    while (to < pixels.length && pixels[to] == pixels[from]) {
      to++;
    }
    return to;
  }

  /** The commonest colours, exactly, but none too near another; "near" grows until they fit. */
  private static int[] choose(int[] commonestFirst) {
    for (int near = 64; ; near *= 2) {
      int[] chosen = new int[SIZE + 1];
      int count = 0;
      for (int k = 0; k < commonestFirst.length && count <= SIZE; k++) {
        int i = 0;
        while (i < count && (k < EXACT || squaredDistance(chosen[i], commonestFirst[k]) >= near)) {
          i++;
        }
        if (i == count) {
          chosen[count++] = commonestFirst[k];
        }
      }
      if (count <= SIZE) {
        return Arrays.copyOf(chosen, count);
      }
    }
  }

  private static int nearest(int[] colors, int rgb) {
    int best = 0;
    for (int i = 1; i < colors.length; i++) {
      best = squaredDistance(colors[i], rgb) < squaredDistance(colors[best], rgb) ? i : best;
    }
    return best;
  }

  private static int squaredDistance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int gap = ((a >> shift) & 255) - ((b >> shift) & 255);
      sum += gap * gap;
    }
    return sum;
  }
}
