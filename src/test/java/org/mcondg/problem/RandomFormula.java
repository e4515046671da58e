package org.mcondg.problem;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.Gradient;
import org.mcondg.region.Box;

/** A random formula in x, y and z that is smooth everywhere, as text and as Hipparchus's code. */
record RandomFormula(String text, Function<Gradient[], Gradient> code) {
  private record Unary(String pattern, UnaryOperator<Gradient> code) {}

  private record Binary(String pattern, BinaryOperator<Gradient> code) {}

  private static final List<Unary> UNARY =
      List.of(
          new Unary("-#", Gradient::negate),
          new Unary("-#^2", a -> a.pow(2).negate()),
          new Unary("#**3", a -> a.pow(3)),
          new Unary("sin(#)^19", a -> a.sin().pow(19)),
          new Unary("(cos(#) - 2)^-3", a -> a.cos().subtract(2).pow(-3)),
          new Unary("(1 + #²)^0.3", a -> lift(a).pow(0.3)),
          new Unary("2^-sin(#)", a -> Gradient.pow(2, a.sin().negate())),
          new Unary("sqrt(1 + #^2)", a -> lift(a).sqrt()),
          new Unary("cbrt(-1 - #^2)", a -> lift(a).negate().cbrt()),
          new Unary("exp(cos(#))", a -> a.cos().exp()),
          new Unary("expm1(sin(#))", a -> a.sin().expm1()),
          new Unary("log(1 + #^2)", a -> lift(a).log()),
          new Unary("log1p(#^2)", a -> a.square().log1p()),
          new Unary("log2(1 + #^2)", a -> lift(a).log().divide(Math.log(2))),
          new Unary("log10(1 + #^2)", a -> lift(a).log10()),
          new Unary("tan(sin(#))", a -> a.sin().tan()),
          new Unary("asin(sin(#)/2)", a -> a.sin().divide(2).asin()),
          new Unary("acos(sin(#)/2)", a -> a.sin().divide(2).acos()),
          new Unary("atan(#)", Gradient::atan),
          new Unary("sinh(atan(#))", a -> a.atan().sinh()),
          new Unary("cosh(atan(#))", a -> a.atan().cosh()),
          new Unary("tanh(#)", Gradient::tanh),
          new Unary("asinh(#)", Gradient::asinh),
          new Unary("acosh(2 + #^2)", a -> a.square().add(2).acosh()),
          new Unary("atanh(sin(#)/2)", a -> a.sin().divide(2).atanh()),
          new Unary("abs(sin(#) - 2)", a -> a.sin().subtract(2).abs()));

  private static final List<Binary> BINARY =
      List.of(
          new Binary("# + @", Gradient::add),
          new Binary("# - @", Gradient::subtract),
          new Binary("# * @", Gradient::multiply),
          new Binary("# * @ - #", (a, b) -> a.multiply(b).subtract(a)),
          new Binary("# / (1 + @^2)", (a, b) -> a.divide(lift(b))),
          new Binary("pow(1 + #^2, sin(@))", (a, b) -> lift(a).pow(b.sin())),
          new Binary("atan2(#, 1 + @^2)", (a, b) -> a.atan2(lift(b))),
          new Binary("hypot(#, 1 + @^2)", (a, b) -> a.hypot(lift(b))),
          new Binary(
              "min(#, @ + 0.0123)",
              (a, b) -> a.getValue() < b.getValue() + 0.0123 ? a : b.add(0.0123)),
          new Binary(
              "max(#, @ + 0.0123)",
              (a, b) -> a.getValue() > b.getValue() + 0.0123 ? a : b.add(0.0123)));

  private static Gradient lift(Gradient a) {
    return a.square().add(1);
  }

  static RandomFormula draw(SplittableRandom random, int depth) {
    if (depth == 0) {
      int j = random.nextInt(4);
      double number = random.nextDouble(-2, 2);
      return j == 3
          ? new RandomFormula("(" + number + ")", x -> x[0].newInstance(number))
          : new RandomFormula("xyz".substring(j, j + 1), x -> x[j]);
    }
    RandomFormula a = draw(random, depth - 1);
    if (random.nextBoolean()) {
      Unary f = UNARY.get(random.nextInt(UNARY.size()));
      return new RandomFormula(
          "(" + f.pattern().replace("#", a.text) + ")", a.code.andThen(f.code()));
    }
    RandomFormula b = draw(random, depth - 1);
    Binary f = BINARY.get(random.nextInt(BINARY.size()));
    return new RandomFormula(
        "(" + f.pattern().replace("#", a.text).replace("@", b.text) + ")",
        x -> f.code().apply(a.code.apply(x), b.code.apply(x)));
  }

  static ProblemBuilder builder() {
    return Problem.builder().variables("x", "y", "z").over(Box.cube(3, -2, 2));
  }
}
