package org.mcondg.internal.view.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.view.text.Scripts;

/** An axis fitted to its data: it maps values to positions from 0 to 1, and chooses the ticks. */
final class Scale {
  /** Beyond this a width could overflow, so larger values count as infinite. */
  private static final double HUGE = 1e300;

  /** A range narrower than this share of its values is rounding, and is drawn as a constant. */
  private static final double FLAT = 1e-12;

  private static final double PADDING = 0.04;

  /** On a log axis that holds a 0, it is drawn at ZERO, and positive values from ABOVE_ZERO up. */
  private static final double ZERO = 0.035;

  private static final double ABOVE_ZERO = 0.1;

  /** A label, and its position along the axis from 0 to 1. */
  record Tick(double at, String label) {
    Text text() {
      return new Text(label, Text.SMALL);
    }

    static double widest(List<Tick> ticks) {
      return ticks.stream().mapToDouble(tick -> tick.text().width()).max().orElse(0);
    }
  }

  private final Axis axis;
  private final boolean hasZero;

  /** Whether the values are integers, such as counts, so that no tick should lie between them. */
  private final boolean whole;

  private final double low;
  private final double high;

  Scale(Axis axis, double[] values) {
    this.axis = axis;
    boolean fixed = !Double.isNaN(axis.from());
    hasZero = axis.log() && !fixed && Arrays.stream(values).anyMatch(v -> v == 0);
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .map(this::transform)
            .filter(v -> Math.abs(v) < HUGE)
            .summaryStatistics();
    double min = range.getCount() == 0 ? 0 : range.getMin();
    double max = range.getCount() == 0 ? 1 : range.getMax();
    whole = !fixed && max - min >= 2 && Arrays.stream(values).allMatch(v -> v == Math.rint(v));
    double size = Math.max(axis.log() ? 1 : 1 / HUGE, Math.max(Math.abs(min), Math.abs(max)));
    double pad = PADDING * (max - min);
    if (max - min <= FLAT * size) {
      pad = axis.log() || size <= 1 / HUGE ? 1 : size / 10;
    }
    if (fixed) {
      low = transform(axis.from());
      high = transform(axis.to());
    } else if (!axis.categories().isEmpty()) {
      low = -0.5;
      high = axis.categories().size() - 0.5;
    } else {
      high = max + pad;
      low = min - pad - (hasZero ? (max - min + 2 * pad) * ABOVE_ZERO / (1 - ABOVE_ZERO) : 0);
    }
  }

  private double transform(double value) {
    return axis.log() ? Math.log10(value) : value;
  }

  /** Where a value lies: between 0 and 1 if it is in range, and NaN if it has no place. */
  double unit(double value) {
    if (axis.log() && value == 0) {
      return hasZero ? ZERO : -1;
    }
    double transformed = transform(value);
    return Math.abs(transformed) < HUGE ? (transformed - low) / (high - low) : Double.NaN;
  }

  String label() {
    return axis.label();
  }

  boolean isCategorical() {
    return !axis.categories().isEmpty();
  }

  /** At most about this many ticks, at round values, no two with the same label. */
  List<Tick> ticks(int wanted) {
    List<String> names = axis.categories();
    if (isCategorical()) {
      int stride = Math.max(1, names.size() / (4 * Math.max(1, wanted)));
      return IntStream.iterate(0, i -> i < names.size(), i -> i + stride)
          .mapToObj(i -> new Tick(unit(i), names.get(i)))
          .toList();
    }
    int count = Math.max(3, wanted);
    List<Tick> ticks = visible(axis.log() ? logTicks(count) : evenTicks(low, high, count));
    if (hasZero) {
      ticks.add(0, new Tick(ZERO, "0"));
    }
    return ticks;
  }

  private List<Tick> visible(List<Tick> ticks) {
    List<Tick> kept = new ArrayList<>(ticks);
    kept.removeIf(tick -> !(tick.at >= (hasZero ? ABOVE_ZERO : -FLAT) && tick.at <= 1 + FLAT));
    return kept;
  }

  private List<Tick> logTicks(int wanted) {
    int stride = (int) Math.ceil((high - low) / (wanted + 1));
    boolean plain = low >= -2.2 && high <= 4.2;
    for (int[] multiples : new int[][] {{1}, {1, 3}, {1, 2, 5}}) {
      List<Tick> ticks = new ArrayList<>();
      for (int power = (int) Math.floor(low / stride) * stride; power <= high; power += stride) {
        for (int multiple : multiples) {
          BigDecimal value = BigDecimal.valueOf(multiple, -power);
          String label = (multiple == 1 ? "10" : multiple + "×10") + Scripts.raised(power);
          ticks.add(new Tick(unit(value.doubleValue()), plain ? value.toPlainString() : label));
        }
      }
      if (visible(ticks).size() >= 3 || stride > 1) {
        return ticks;
      }
    }
    return evenTicks(Math.pow(10, low), Math.pow(10, high), wanted);
  }

  private List<Tick> evenTicks(double from, double to, int wanted) {
    double rough = Math.max((to - from) / (wanted + 1), whole ? 1 : Double.MIN_NORMAL);
    int power = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2.2 ? 2 : lead <= 5.5 ? 5 : 10, -power)
            .stripTrailingZeros();
    long first = (long) Math.ceil(from / step.doubleValue() - FLAT);
    long last = (long) Math.floor(to / step.doubleValue() + FLAT);
    if (last - first < 2 && wanted < 12) {
      return evenTicks(from, to, wanted + 1);
    }
    BigDecimal largest = step.multiply(BigDecimal.valueOf(Math.max(-first, last)));
    int exponent = largest.precision() - largest.scale() - 1;
    List<Tick> ticks = new ArrayList<>();
    for (long k = first; k <= last && ticks.size() <= 2 * wanted + 2; k++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(k));
      String label =
          exponent >= -3 && exponent <= 5
              ? value.toPlainString()
              : value.scaleByPowerOfTen(-exponent).toPlainString()
                  + "×10"
                  + Scripts.raised(exponent);
      ticks.add(new Tick(unit(value.doubleValue()), k == 0 ? "0" : label.replace('-', '−')));
    }
    return ticks;
  }
}
