package org.mcondg.internal.view.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mcondg.internal.view.plot.Scale.Tick;
import org.mcondg.internal.view.text.Scripts;

class ScaleTest {
  private static final Axis LOG = Axis.PLAIN.logarithmic();

  private static double read(String label) {
    String plain = Scripts.plain(label.replaceFirst("^10(?=[⁰¹²³⁴-⁹⁻])", "1e").replace("×10", "e"));
    return Double.parseDouble(plain.replace('−', '-'));
  }

  private static List<String> labels(Axis axis, double... values) {
    return new Scale(axis, values).ticks(5).stream().map(Tick::label).toList();
  }

  @Test
  void everyTickIsDistinctAndStandsWhereItsLabelSaysAtAnySizeAndWidth() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      boolean log = random.nextBoolean();
      double low =
          (log || random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-200, 200));
      double high = low + Math.abs(low) * Math.pow(10, random.nextDouble(-17, 20));
      Scale scale = new Scale(log ? LOG : Axis.PLAIN, new double[] {low, high});
      List<Tick> ticks = scale.ticks(random.nextInt(9));
      assertThat(ticks).as("%s to %s", low, high).hasSizeBetween(2, 14);
      assertThat(ticks).extracting(Tick::label).doesNotHaveDuplicates();
      for (Tick tick : ticks) {
        assertThat(scale.unit(read(tick.label()))).isCloseTo(tick.at(), within(1e-9));
      }
      assertThat(new double[] {0, scale.unit(low), scale.unit(high), 1}).isSorted();
    }
  }

  @Test
  void zeroHasItsOwnTickBelowEveryPositiveValueOfALogAxis() {
    Scale scale = new Scale(LOG, new double[] {1, 1e-9, 0, Double.NaN, -1});
    assertThat(scale.ticks(5).get(0)).isEqualTo(new Tick(scale.unit(0), "0"));
    assertThat(scale.unit(0)).isStrictlyBetween(0.0, scale.unit(1e-9));
    assertThat(scale.unit(-1)).isNaN();
  }

  @Test
  void labelsAreRoundAndCountsGetWholeTicks() {
    assertThat(labels(Axis.PLAIN, -0.3, 0.35)).containsExactly("−0.2", "0", "0.2");
    assertThat(labels(Axis.PLAIN, 0, 1, 2)).containsExactly("0", "1", "2");
    assertThat(labels(LOG, 1e-5, 1e-3)).containsExactly("10⁻⁵", "10⁻⁴", "10⁻³");
  }
}
