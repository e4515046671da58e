package org.mcondg.internal.view.plot;

import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reduces an image to 256 colours, which about halves the PNG of a plot. ImageIO's own reduction
 * averages similar colours, and so turns a white page grey.
 */
final class Palette {
  private static final int SIZE = 256;

  /** This many of the commonest colours are kept however alike, such as pale grey on white. */
  private static final int EXACT = 32;

  private Palette() {}

  static BufferedImage reduce(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    // A plot is mostly runs of one colour, so the work is done once for each run.
    int[] ends =
        IntStream.rangeClosed(0, pixels.length)
            .filter(k -> k == 0 || k == pixels.length || pixels[k] != pixels[k - 1])
            .toArray();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int k = 1; k < ends.length; k++) {
      counts.merge(pixels[ends[k - 1]], ends[k] - ends[k - 1], Integer::sum);
    }
    List<Integer> commonestFirst = new ArrayList<>(counts.keySet());
    commonestFirst.sort(Comparator.comparing(counts::get, Comparator.reverseOrder()));
    int[] colors = choose(commonestFirst, 64);
    var model = new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBuffer.TYPE_BYTE);
    var reduced = new BufferedImage(image.getWidth(), image.getHeight(), TYPE_BYTE_INDEXED, model);
    byte[] indices = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    Map<Integer, byte[]> nearest = new HashMap<>();
    for (int k = 1; k < ends.length; k++) {
      int rgb = pixels[ends[k - 1]];
      byte[] index = nearest.computeIfAbsent(rgb, c -> (byte[]) model.getDataElements(c, null));
      Arrays.fill(indices, ends[k - 1], ends[k], index[0]);
    }
    return reduced;
  }

  /** Skips colours within a squared distance of a commoner one, doubling it until the rest fit. */
  private static int[] choose(List<Integer> commonestFirst, int near) {
    List<Integer> chosen = new ArrayList<>();
    for (int rgb : commonestFirst) {
      if (chosen.size() < EXACT || chosen.stream().allMatch(c -> squaredDistance(c, rgb) >= near)) {
        chosen.add(rgb);
      }
      if (chosen.size() > SIZE) {
        return choose(commonestFirst, 2 * near);
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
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
