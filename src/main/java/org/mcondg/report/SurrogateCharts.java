package org.mcondg.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mcondg.internal.view.plot.Glyph;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.internal.view.text.Scripts;
import org.mcondg.step.Candidate;
import org.mcondg.step.Surrogate;

/** Pictures of the surrogates. Each curve spans [0, 1], and the axes show the part that matters. */
final class SurrogateCharts {
  private static final int SAMPLES = 120;

  /** Beyond this many objectives, the gᵢ are drawn alike and go unlabelled. */
  private static final int MOST_NAMED = 8;

  /** Candidates are listed by enumeration, which costs m³. */
  private static final int MOST_ENUMERATED = 100;

  private SurrogateCharts() {}

  static Figure ownSteps(Surrogate s) {
    double longest = IntStream.range(0, s.m()).mapToDouble(s::ownStep).max().orElseThrow();
    double end = longest > 0 ? Math.min(1, 2.2 * longest) : 1;
    double deepest = deepest(s, end);
    Figure figure = parabolas(Figure.of("The surrogates and their minimisers"), s, end);
    for (int i = 0; i < s.m() && s.m() <= MOST_NAMED; i++) {
      double t = s.ownStep(i);
      figure =
          figure.with(mark("t" + Scripts.lowered(i + 1) + " = ", t, s.g(i, t), Style.other(i)));
    }
    return window(withAdaptiveStep(figure, s, end), end, 1.15 * deepest, -0.35 * deepest);
  }

  static Figure envelope(Surrogate s) {
    double t = s.tightStep();
    double end = t > 0 ? Math.min(1, 2.6 * t) : 1;
    // A gᵢ that dives far below g is cut off, as it would flatten the envelope.
    double low = deepest(s, end) >= 5 * s.g(t) ? 1.12 * deepest(s, end) : 2 * s.g(t);
    double high = -0.45 * low;
    Figure figure = Figure.of("The envelope g and its candidates");
    Style pale = new Style(new Color(0xF7CF8F), Glyph.DOT);
    figure = parabolas(figure.with(curve(Kind.HIGHLIGHT, "g", s::g, end).styled(pale)), s, end);
    List<Candidate> all = s.m() <= MOST_ENUMERATED ? s.candidates() : List.of();
    for (Candidate.Kind kind : Candidate.Kind.values()) {
      double[][] points =
          all.stream()
              .filter(c -> c.kind() == kind)
              .map(c -> new double[] {c.t(), c.value()})
              .toArray(double[][]::new);
      Glyph glyph =
          switch (kind) {
            case VERTEX -> Glyph.WEDGE;
            case CROSSING -> Glyph.CROSS;
            case END -> Glyph.SQUARE;
          };
      if (points.length > 0) {
        figure =
            figure.with(
                Layer.ofRows(Kind.POINTS, name(kind), points).styled(Style.BLACK.with(glyph)));
      }
    }
    if (all.isEmpty()) {
      figure = figure.noted("Candidates are drawn for up to " + MOST_ENUMERATED + " objectives.");
    }
    figure = withAdaptiveStep(figure, s, end).with(mark("TAS: t = ", t, s.g(t), Style.TAS));
    return window(figure, end, Math.min(low, 1.3 * s.g(t)), high);
  }

  static String name(Candidate.Kind kind) {
    return kind == Candidate.Kind.END ? "t = 1" : kind.name().toLowerCase(Locale.ROOT);
  }

  private static double deepest(Surrogate s, double end) {
    return IntStream.range(0, s.m())
        .mapToDouble(i -> s.g(i, Math.min(end, s.ownStep(i))))
        .min()
        .orElseThrow();
  }

  private static Figure parabolas(Figure empty, Surrogate s, double end) {
    Figure figure =
        empty
            .axes("step t", "bound on the change in an objective")
            .with(Layer.ofRows(Kind.LEVEL, "", new double[2]).styled(Style.GREY));
    boolean named = s.m() <= MOST_NAMED;
    int drawn = Math.min(s.m(), MOST_ENUMERATED);
    for (int i = 0; i < drawn; i++) {
      int objective = i;
      String name = named ? "g" + Scripts.lowered(i + 1) : "gᵢ";
      Layer layer = curve(Kind.LINE, name, t -> s.g(objective, t), end);
      figure = figure.with(layer.styled(named ? Style.other(i) : Style.GREY));
    }
    return drawn < s.m()
        ? figure.noted("The first " + drawn + " of " + s.m() + " gᵢ are drawn.")
        : figure;
  }

  private static Figure withAdaptiveStep(Figure figure, Surrogate s, double end) {
    double t = s.adaptiveStep();
    return figure
        .with(curve(Kind.DASHED, "h", s::h, end).styled(Style.AS))
        .with(mark("AS: t = ", t, s.h(t), Style.AS));
  }

  /** At a stationary point nothing dips below 0, and the curves decide the range. */
  private static Figure window(Figure figure, double end, double low, double high) {
    Figure cut = figure.xRange(0, end == 1 ? 1.03 : end);
    return low < high ? cut.yRange(low, high) : cut;
  }

  private static Layer mark(String prefix, double t, double value, Style style) {
    return Layer.ofRows(Kind.MARK, prefix + Digits.brief(t), new double[] {t, value}).styled(style);
  }

  private static Layer curve(Kind kind, String name, DoubleUnaryOperator f, double end) {
    double[] t = DoubleStream.concat(steps(0, end), steps(end, 1)).distinct().toArray();
    return Layer.of(kind, name, t, Arrays.stream(t).map(f).toArray());
  }

  private static DoubleStream steps(double from, double to) {
    return IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> from + (to - from) * k / SAMPLES);
  }
}
