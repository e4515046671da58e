package org.mcondg.internal.view.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Formats numbers to a few significant digits, the same in every locale. */
public final class Digits {
  /** The significant digits of a table, unless others are asked for. */
  public static final int USUAL = 4;

  /** Outside this range a number is written with an exponent. */
  private static final double TINY = 1e-4;

  private static final double HUGE = 1e7;

  /** Whole numbers up to this are written in full, as they are probably counts. */
  private static final double LARGEST_COUNT = 1e12;

  /** A column whose sizes span more than this factor shares at most FEW_DECIMALS places. */
  private static final double ALIKE = 10;

  private static final int FEW_DECIMALS = 2;

  private Digits() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String brief(double value) {
    return alone(value, USUAL);
  }

  /** Formats one number. Digits before the decimal point are never rounded away. */
  public static String alone(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < LARGEST_COUNT) {
      return String.valueOf((long) value);
    }
    if (size < TINY || size >= HUGE) {
      return scientific(value, digits);
    }
    int kept = Math.max(digits, exponent(size) + 1);
    return BigDecimal.valueOf(value)
        .round(new MathContext(kept))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** One format for a column: shared decimal places if its numbers are alike in size. */
  public static DoubleFunction<String> shared(double[] column, int digits) {
    double[] sizes =
        Arrays.stream(column).map(Math::abs).filter(v -> v > 0 && Double.isFinite(v)).toArray();
    DoubleSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    if (sizes.length == 0 || range.getMin() < TINY || range.getMax() >= HUGE) {
      return value -> alone(value, digits);
    }
    int most = digits - 1 - exponent(range.getMin());
    int needed =
        Arrays.stream(sizes)
            .mapToInt(size -> fixed(size, most).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    boolean brief = needed <= FEW_DECIMALS && exponent(range.getMax()) < digits;
    if (!brief && range.getMax() > ALIKE * range.getMin()) {
      return value -> alone(value, digits);
    }
    return value ->
        Double.isFinite(value) ? fixed(value, needed).toPlainString() : alone(value, digits);
  }

  private static BigDecimal fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(Math.max(0, decimals), RoundingMode.HALF_UP);
  }

  private static String scientific(double value, int digits) {
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
        .replaceFirst("e\\+?(-?)0*", "e$1");
  }

  private static int exponent(double size) {
    return (int) Math.floor(Math.log10(size));
  }
}
