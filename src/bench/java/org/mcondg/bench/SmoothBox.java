package org.mcondg.bench;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** A smooth black box on the unit cube, whose m outputs are all minimised. */
record SmoothBox(String name, int n, int m, UnaryOperator<double[]> function) {
  /** The problems on which the surrogate search's constants were chosen. */
  static final List<SmoothBox> TUNING =
      List.of(
          new SmoothBox("Bowls", 6, 2, x -> of(bowl(x, 0), bowl(x, 1))),
          new SmoothBox("ZDT1", 8, 2, x -> zdt(x, h -> 1 - sqrt(h))),
          new SmoothBox("DTLZ2", 6, 3, SmoothBox::dtlz2),
          new SmoothBox("Fonseca", 4, 2, x -> of(fonseca(x, 0.5), fonseca(x, -0.5))),
          new SmoothBox("Four-bar truss", 4, 2, SmoothBox::truss),
          new SmoothBox("Rosenbrock", 5, 2, x -> of(rosenbrock(x), bowl(x, 2))),
          new SmoothBox("Soft maxima", 10, 3, x -> of(softMax(x, 0), softMax(x, 1), softMax(x, 2))),
          new SmoothBox("Winding set", 5, 2, SmoothBox::winding),
          new SmoothBox("ZDT3", 6, 2, x -> zdt(x, h -> 1 - sqrt(h) - h * sin(10 * PI * x[0]))));

  /** The problems that were only measured. */
  static final List<SmoothBox> HELD_OUT =
      List.of(
          new SmoothBox("ZDT2", 10, 2, x -> zdt(x, h -> 1 - h * h)),
          new SmoothBox("DTLZ7", 5, 3, SmoothBox::dtlz7),
          new SmoothBox("Wells", 7, 3, x -> of(well(x, 0), well(x, 1), well(x, 2))),
          new SmoothBox("Rotated cones", 10, 2, x -> of(cone(x, 0), cone(x, 1))),
          new SmoothBox("Cantilever", 8, 2, SmoothBox::cantilever),
          new SmoothBox("Ripples", 4, 2, x -> of(ripples(x, 0), ripples(x, 1))),
          new SmoothBox("Reactors", 6, 3, SmoothBox::reactors));

  Problem problem() {
    ProblemBuilder builder = Problem.builder().name(name);
    for (int j = 0; j < n; j++) {
      builder = builder.variable("x" + j, 0, 1);
    }
    String[] outputs = IntStream.range(0, m).mapToObj(i -> "u" + i).toArray(String[]::new);
    builder = builder.simulation(function::apply, outputs);
    for (int i = 0; i < m; i++) {
      builder = builder.minimize("f" + i, outputs[i]);
    }
    return builder.build();
  }

  private static double[] of(double... values) {
    return values;
  }

  private static double sum(int from, int to, IntToDoubleFunction term) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += term.applyAsDouble(j);
    }
    return sum;
  }

  /** Coordinate j, measured from the centre of objective i. */
  private static double offset(double[] x, int i, int j) {
    return x[j] - 0.5 - 0.3 * sin(1 + 2.1 * i + 1.3 * j);
  }

  private static double bowl(double[] x, int i) {
    return sum(0, x.length, j -> (1 + (j + 2 * i) % 5) * pow(offset(x, i, j), 2));
  }

  private static double[] zdt(double[] x, UnaryOperator<Double> shape) {
    double g = 1 + 9 * sum(1, x.length, j -> x[j]) / (x.length - 1);
    return of(x[0], g * shape.apply(x[0] / g));
  }

  private static double[] dtlz2(double[] x) {
    double r = 1 + sum(2, x.length, j -> pow(x[j] - 0.5, 2));
    double a = PI / 2 * x[0];
    double b = PI / 2 * x[1];
    return of(r * cos(a) * cos(b), r * cos(a) * sin(b), r * sin(a));
  }

  private static double[] dtlz7(double[] x) {
    double g = 1 + 9 * sum(2, x.length, j -> x[j]) / (x.length - 2);
    return of(x[0], x[1], 3 * (1 + g) - sum(0, 2, j -> x[j] * (1 + sin(3 * PI * x[j]))));
  }

  private static double fonseca(double[] x, double centre) {
    return 1 - exp(-sum(0, x.length, j -> pow(4 * x[j] - 2 - centre, 2)));
  }

  private static double[] truss(double[] x) {
    double r = sqrt(2);
    double[] a = of(1 + 2 * x[0], r + (3 - r) * x[1], r + (3 - r) * x[2], 1 + 2 * x[3]);
    return of(
        200 * (2 * a[0] + r * a[1] + sqrt(a[2]) + a[3]),
        0.02 * (1 / a[0] + r / a[1] - r / a[2] + 1 / a[3]));
  }

  private static double rosenbrock(double[] x) {
    IntToDoubleFunction y = j -> 3 * x[j] - 1.5;
    return sum(
        1,
        x.length,
        j ->
            10 * pow(y.applyAsDouble(j) - pow(y.applyAsDouble(j - 1), 2), 2)
                + pow(1 - y.applyAsDouble(j - 1), 2));
  }

  private static double softMax(double[] x, int i) {
    return log(sum(0, x.length, j -> exp(4 * offset(x, i, j)) + exp(-3 * offset(x, i, j))));
  }

  private static double[] winding(double[] x) {
    double g = sum(1, x.length, j -> pow(x[j] - 0.5 - 0.3 * sin(4 * x[0] + j), 2));
    return of(x[0] + g, pow(1 - x[0], 2) + 2 * g);
  }

  private static double well(double[] x, int i) {
    return -exp(-0.5 * bowl(x, i)) + 0.05 * sin(5 * x[i] + 3 * x[i + 3]);
  }

  private static double cone(double[] x, int i) {
    int n = x.length;
    IntToDoubleFunction turned = k -> sum(0, n, j -> cos(PI * k * (j + 0.5) / n) * offset(x, i, j));
    return sqrt(
        1 + sum(0, n, k -> (0.3 + 0.3 * ((k + 3 * i) % 4)) * pow(turned.applyAsDouble(k), 2)));
  }

  /** The volume and deflection of a beam of four steps, each with a width and a height. */
  private static double[] cantilever(double[] x) {
    return of(
        sum(0, 4, k -> (1 + 2 * x[k]) * (2 + 4 * x[k + 4])),
        sum(0, 4, k -> (3 * k * k + 3 * k + 1) / (1 + 2 * x[k]) / pow(2 + 4 * x[k + 4], 3)));
  }

  private static double ripples(double[] x, int i) {
    return sum(0, x.length, j -> Math.cosh(3 * offset(x, i, j)) + 0.15 * sin(9 * x[j] + i));
  }

  /** A → B → C in three stirred tanks: the B lost, the residence time and the heating. */
  private static double[] reactors(double[] x) {
    double a = 1;
    double b = 0;
    for (int k = 0; k < 3; k++) {
      double time = 0.2 + 2 * x[k];
      double forward = time * exp(3 * x[k + 3] - 1.5);
      a /= 1 + forward;
      b = (b + forward * a) / (1 + time * exp(4 * x[k + 3] - 4.5));
    }
    return of(1 - b, sum(0, 3, k -> x[k]), sum(3, 6, k -> x[k] + x[k] * x[k]));
  }
}
