package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Style;

class FigureTest {
  private static final double[] UNIT = {0, 1};

  private static BufferedImage image(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Export.png(figure)));
  }

  /** The smallest rectangle that holds every pixel of this colour. */
  private static Rectangle extent(BufferedImage image, Style style) {
    Rectangle extent = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == style.color().getRGB()) {
          extent.add(x, y);
        }
      }
    }
    return extent;
  }

  @Test
  void aLineThatXChartDrawsEndsAtTheMarksThatWeDraw() throws IOException {
    Figure empty = Figure.of("").size(300, 200).xRange(-1, 2).yRange(1e-3, 1e3).logY();
    Layer line = Layer.of(Layer.Kind.LINE, "", UNIT, new double[] {0.01, 10});
    Figure marks = empty;
    for (double[] end : new double[][] {{0, 0.01}, {1, 10}}) {
      marks = marks.with(Layer.ofRows(Layer.Kind.MARK, "", end).styled(Style.AS));
    }
    BufferedImage image = image(empty.with(line.styled(Style.AS)));
    Rectangle expected = extent(image(marks), Style.AS);
    assertThat(image.getWidth()).isEqualTo(600);
    assertThat(extent(image, Style.AS).getCenterX()).isCloseTo(expected.getCenterX(), within(1.0));
    assertThat(extent(image, Style.AS).getCenterY()).isCloseTo(expected.getCenterY(), within(1.0));
    assertThat(expected.width - extent(image, Style.AS).width).isBetween(10, 17);
  }

  @Test
  void aFigureIsNotChangedByItsSuccessorsOrByTheCallersArrays() {
    double[] y = {3, 4};
    Figure figure = Figure.of("T").line("a", y);
    y[1] = 9;
    assertThat(figure.logY().line("b", y).altText()).contains("log scale", "to (1, 9)");
    assertThat(figure.altText())
        .isEqualTo("T. A plot of y against x, showing a from (0, 3) to (1, 4).");
  }

  @Test
  void awkwardValuesAreDrawnOrOwnedUpTo() throws IOException {
    double nan = Double.NaN;
    double[][] cases = {
      {}, {5}, {0, 0}, {nan, nan}, {-1e308, 1e308}, {4.9e-324, 1e-323}, {1, 1 / 0.0}
    };
    for (double[] y : cases) {
      Figure flat =
          Figure.of("")
              .line("a", y)
              .points("b", y, y)
              .dashed("c", y, y)
              .band("d", y, y, y)
              .ranges("e", y, y, y);
      Figure space =
          Figure.of("")
              .points(
                  "p",
                  Arrays.stream(y).mapToObj(v -> new double[] {v, v, v}).toArray(double[][]::new));
      assertThat(image(Figure.grid(3, flat, flat.logX().logY(), space).size(450, 200)).getHeight())
          .isEqualTo(400);
    }
    assertThat(Figure.of("").line("a", new double[] {1, nan, -1, 0}).logY().altText())
        .contains("a: 2 of 4 points with no place");
    assertThat(Figure.of("").points("a", UNIT, UNIT).xRange(0.5, 2).altText())
        .contains("1 point lies beyond");
  }

  @Test
  void aHundredThousandPointsMakeASmallFileThatSaysWhatItLeftOut() {
    Random random = new Random(2);
    double[] x = random.doubles(100_000).toArray();
    Figure figure = Figure.of("").points("cloud", x, random.doubles(x.length).toArray());
    assertThat(Export.png(figure).length).isLessThan(300_000);
    assertThat(figure.altText()).contains("of 100,000 points left out");
  }

  @Test
  void stepsKeepEachValueUntilTheNextX() throws IOException {
    Figure empty = Figure.of("").size(300, 200).xRange(-1, 2).yRange(-1, 2);
    BufferedImage image =
        image(empty.with(Layer.of(Layer.Kind.STEPS, "", UNIT, UNIT).styled(Style.AS)));
    Rectangle box = extent(image, Style.AS);
    int blue = Style.AS.color().getRGB();
    assertThat(image.getRGB((int) box.getCenterX(), box.y + box.height - 1)).isEqualTo(blue);
    assertThat(image.getRGB(box.x + box.width - 1, (int) box.getCenterY())).isEqualTo(blue);
  }

  @Test
  void aDenseDashedCurveStillHasGaps() throws IOException {
    double[] x = Figure.counting(0, 2000);
    BufferedImage image =
        image(
            Figure.of("")
                .with(Layer.of(Layer.Kind.DASHED, "", x, new double[x.length]).styled(Style.AS)));
    Rectangle box = extent(image, Style.AS);
    long inked =
        IntStream.range(box.x, box.x + box.width)
            .filter(k -> image.getRGB(k, (int) box.getCenterY()) == Style.AS.color().getRGB())
            .count();
    assertThat((double) inked / box.width).isBetween(0.4, 0.75);
  }

  @Test
  void aMethodKeepsItsStyleAndOthersGetTheirOwn() {
    List<String> names =
        List.of("a", "i", "q", "TAS", "AS", "Armijo", "b", "c", "Aa", "BB", "mine", "x", "y");
    Map<String, Style> styles = Style.assign(names);
    assertThat(styles.values()).doesNotHaveDuplicates();
    assertThat(styles).containsEntry("AS", Style.AS).containsEntry("TAS", Style.TAS);
    assertThat(Style.assign(List.of("TAS: bound"))).containsValue(Style.TAS);
    assertThat(Style.assign(List.of("AS", "mine")).get("mine"))
        .isEqualTo(Style.assign(List.of("mine", "TAS")).get("mine"));
  }

  @Test
  void mistakesAreNamed() {
    Figure figure = Figure.of("");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> figure.line("a", UNIT, new double[3]))
        .withMessageContaining("'a' have lengths [2, 3]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> figure.xRange(0, 1).logX())
        .withMessageContaining("positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> figure.size(100_000, 300))
        .withMessageContaining("4000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> figure.line("a", UNIT).mark("m", 1, 2, 3))
        .withMessageContaining("mix 2 and 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Figure.grid(2))
        .withMessageContaining("0 panels");
  }

  @Test
  void noSpareColourIsGreenLikeTheDefaultMethod() {
    for (int k = 0; k < 8; k++) {
      Color color = Style.other(k).color();
      assertThat(color.getGreen()).isLessThanOrEqualTo(Math.max(color.getRed(), color.getBlue()));
    }
  }
}
