package org.mcondg.internal.view.text;

import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

/**
 * How many digits a column shows, carried as its Tablesaw print format so that it survives sorting
 * and filtering. Tablesaw lets nobody read a format back, so it is read from what it prints.
 */
public final class Precision extends NumberColumnFormatter {
  private static final int MOST = 15;

  private final int digits;

  public Precision(int digits) {
    this.digits = checked(digits);
  }

  public static int checked(int digits) {
    if (digits < 2 || digits > MOST) {
      throw new IllegalArgumentException(
          "A table cannot show " + digits + " significant digits. Ask for 2 to " + MOST + ".");
    }
    return digits;
  }

  /** The digits that a column was given, or the usual ones. */
  static int of(Column<?> column) {
    if (!(column instanceof DoubleColumn numbers)) {
      return Digits.USUAL;
    }
    double probe = 1.0 / 9;
    String printed = numbers.emptyCopy().append(probe).getString(0);
    for (int digits = 2; digits <= MOST; digits++) {
      if (printed.equals(Digits.alone(probe, digits))) {
        return digits;
      }
    }
    return Digits.USUAL;
  }

  @Override
  public String format(double value) {
    return Double.isNaN(value) ? "" : Digits.alone(value, digits);
  }
}
