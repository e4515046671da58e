package org.mcondg.metric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConventionsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[][] A = {{0, 4}, {1, 2}, {4, 0}};
  private static final double[][] B = {{2, 3}, {3, 1}};

  @Test
  void custodiosFormMatchesAnExampleWorkedByHand() {
    assertThat(CustodioMetrics.of(List.of(A, B)))
        .containsExactly(new CustodioMetrics(1, 3, 0.5), new CustodioMetrics(0.5, 2, 0.75));
  }

  @Test
  void custodiosFormIgnoresAMethodsOwnDuplicateAndDominatedPoints() {
    double[][] noisy = {{2, 3}, {9, 9}, {3, 1}, {3, 1}};
    assertThat(CustodioMetrics.of(List.of(A, noisy))).isEqualTo(CustodioMetrics.of(List.of(A, B)));
  }

  @Test
  void thePapersPurityCountsDuplicatesAndIsInfiniteWithoutASurvivor() {
    double[][] twice = {{3, 1}, {3, 1}};
    assertThat(PaperMetrics.of(List.of(A, twice, new double[][] {{5, 5}})))
        .extracting(PaperMetrics::purity)
        .containsExactly(5.0 / 3, 2.5, INFINITY);
  }

  @Test
  void aPointOutsideTheFrontGivesThePapersFormANegativeEndGap() {
    // In each objective the gaps are 0 | 4, 0, 0, 36 | −36, and the mean inner one is 10.
    double[][] points = {{0, 4}, {4, 0}, {4, 4}, {4, 4}, {40, 40}};
    assertThat(PaperMetrics.of(List.<double[][]>of(points)))
        .containsExactly(new PaperMetrics(1, 36, (-36 + 6 + 10 + 10 + 26) / 4.0));
  }

  @Test
  void aToleranceRestoresThePurityOfANarrowLoser() {
    List<double[][]> sets = List.of(new double[][] {{0, 0}}, new double[][] {{1e-9, 1e-9}});
    assertThat(PaperMetrics.of(sets).get(1).purity()).isInfinite();
    assertThat(PaperMetrics.of(sets, 1e-6).get(1).purity()).isEqualTo(2);
    assertThat(CustodioMetrics.of(sets).get(1).purity()).isZero();
    assertThat(CustodioMetrics.of(sets, 1e-6).get(1).purity()).isOne();
  }

  @Test
  void aLonePointHasNoGapsAndNoPointsScoreWorst() {
    List<double[][]> sets = List.of(new double[][] {{1, 2}}, new double[0][]);
    assertThat(PaperMetrics.of(sets))
        .containsExactly(new PaperMetrics(1, 0, 0), new PaperMetrics(INFINITY, INFINITY, INFINITY));
    assertThat(CustodioMetrics.of(sets))
        .containsExactly(new CustodioMetrics(1, 0, 0), new CustodioMetrics(0, INFINITY, INFINITY));
  }

  @Test
  void aConstantObjectiveChangesNothing() {
    double[][] a = {{0, 7, 4}, {1, 7, 2}, {4, 7, 0}};
    double[][] b = {{2, 7, 3}, {3, 7, 1}};
    assertThat(PaperMetrics.of(List.of(a, b))).isEqualTo(PaperMetrics.of(List.of(A, B)));
    assertThat(CustodioMetrics.of(List.of(a, b))).isEqualTo(CustodioMetrics.of(List.of(A, B)));
  }
}
