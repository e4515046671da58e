package org.mcondg.internal.form.formula;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/** What a step of a formula can do to its operands a and b, and the derivatives of that. */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  ATAN2,
  HYPOT,
  MIN,
  MAX,
  SQRT,
  CBRT,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG2,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ASINH,
  ACOSH,
  ATANH,
  ERF,
  ABS;

  private static final double LN_2 = Math.log(2);
  private static final double LN_10 = Math.log(10);
  private static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

  /** Whether b is used. */
  boolean isBinary() {
    return compareTo(SQRT) < 0;
  }

  double value(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case HYPOT -> Math.hypot(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG1P -> Math.log1p(a);
      case LOG2 -> Math.log(a) / LN_2;
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ASINH -> FastMath.asinh(a);
      case ACOSH -> a < 1 ? Double.NaN : FastMath.acosh(a);
      case ATANH -> FastMath.atanh(a);
      case ERF -> Double.isNaN(a) ? a : Erf.erf(a);
      case ABS -> Math.abs(a);
    };
  }

  /** The derivative in a, given the value v. At a kink it is the mean of the two slopes. */
  double slopeInA(double a, double b, double v) {
    return switch (this) {
      case ADD, SUBTRACT -> 1;
      case MULTIPLY -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
      case ATAN2 -> b / Math.hypot(a, b) / Math.hypot(a, b);
      case HYPOT -> v == 0 ? 0 : a / v;
      case MIN -> (1 - Math.signum(a - b)) / 2;
      case MAX -> (1 + Math.signum(a - b)) / 2;
      case SQRT -> 0.5 / Math.abs(v);
      case CBRT -> 1 / (3 * v * v);
      case EXP -> v;
      case EXPM1 -> Math.exp(a);
      case LOG -> 1 / a;
      case LOG1P -> 1 / (1 + a);
      case LOG2 -> 1 / (a * LN_2);
      case LOG10 -> 1 / (a * LN_10);
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 + v * v;
      case ASIN -> 1 / Math.sqrt((1 - a) * (1 + a));
      case ACOS -> -1 / Math.sqrt((1 - a) * (1 + a));
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case TANH -> Math.pow(Math.cosh(a), -2); // 1 − v² would lose every digit in the tails
      case ASINH -> 1 / Math.hypot(1, a);
      case ACOSH -> 1 / (Math.sqrt(a - 1) * Math.sqrt(a + 1));
      case ATANH -> 1 / ((1 - a) * (1 + a));
      case ERF -> ERF_SLOPE * Math.exp(-a * a);
      case ABS -> Math.signum(a);
    };
  }

  /** The derivative in b, given the value v. */
  double slopeInB(double a, double b, double v) {
    return switch (this) {
      case ADD -> 1;
      case SUBTRACT -> -1;
      case DIVIDE -> -v / b;
      case POWER -> v == 0 ? 0 : v * Math.log(a);
      case ATAN2 -> -slopeInA(b, a, v);
      case MULTIPLY, HYPOT, MIN, MAX -> slopeInA(b, a, v);
      default -> 0;
    };
  }
}
