package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.region.Specimen.of;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.mcondg.internal.base.Vectors;

class BuildingSetsTest {
  private static final Polytope.Builder SQUARE = Polytope.within(Box.cube(2, 0, 1));
  private static final Polytope.Builder PLANE = Polytope.inDimension(2);

  @Test
  void anEmptyPolytopeIsRefusedWithTheConstraintsThatConflict() {
    assertRefused(
        SQUARE.atLeast(of(1, 1), 1.5).atMost(of(1, -1), 5).atMost(of(1, 1), 1)::build,
        "empty",
        "constraints 1, 3");
    assertRefused(SQUARE.atLeast(of(1, 1), 2.001)::build, "empty", "constraint 1");
    assertRefused(SQUARE.atLeast(of(1, 1), 1e300)::build, "empty", "constraint 1");
    assertRefused(SQUARE.atMost(of(0, 0), -1)::build, "empty", "constraint 1");
    assertRefused(PLANE.atMost(of(1, 0), 0).atLeast(of(2, 0), 1)::build, "empty", "1, 2");
    assertRefused(PLANE.equalTo(of(1, 1), 0).equalTo(of(1, 1), 1)::build, "empty");
  }

  @Test
  void aPolytopeGivesBackItsRowsAndAPointOffItsBoundary() {
    Polytope blend =
        Polytope.within(Box.cube(3, 0, 0.6))
            .equalTo(of(1, 1, 1), 1)
            .atLeast(of(1, 2, 0), 1)
            .build();
    assertThat(blend.equalities()).isDeepEqualTo(new double[][] {{1, 1, 1, 1}});
    assertThat(blend.inequalities()).hasNumberOfRows(1);
    assertThat(blend.inequalities()[0]).containsExactly(of(-1, -2, 0, -1), within(0.0));

    blend.equalities()[0][0] = 7;
    blend.interiorPoint()[0] = 7;
    assertThat(blend.equalities()[0][0]).isEqualTo(1);
    double[] x = blend.interiorPoint();
    assertThat(Vectors.sum(x)).isCloseTo(1, within(1e-12));
    assertThat(x[0] + 2 * x[1]).isGreaterThan(1.001);
    assertThat(Arrays.stream(x)).allMatch(share -> 0.001 < share && share < 0.599);
  }

  @Test
  void aLooseBoxDoesNotHideASmallConflict() {
    Polytope.Builder loose = Polytope.within(Box.cube(2, 0, 1e15));
    assertRefused(loose.atMost(of(1, 1), 1).atLeast(of(1, 1), 1 + 1e-7)::build, "empty");
  }

  @Test
  void anUnboundedPolytopeIsSampledNearTheOriginAndRefusesTheSubproblem() {
    Polytope wedge = PLANE.atLeast(of(1, 0), 0).atMost(of(1, 0), 1).atLeast(of(-1, 1), 500).build();
    assertThat(wedge.bounds().upper(0)).isEqualTo(1);
    assertThat(wedge.bounds().upper(1)).isInfinite();
    assertThat(wedge.contains(of(1, 1e30))).isTrue();
    assertThat(wedge.contains(of(1, 500.999))).isFalse();
    double[] point = wedge.sample(new SplittableRandom(1));
    assertThat(point[1] - point[0]).isBetween(500.0, 1e4);
    assertRefused(() -> wedge.direction(new double[][] {of(1, 1)}, point), "unbounded");
    assertThat(PLANE.build().contains(of(-1e300, 3))).isTrue();
    assertRefused(PLANE.atMost(of(1, 1), 1).atLeast(of(1, 1), 2)::build, "empty");
  }

  @Test
  void hugeBoundsLoosenNoConstraint() {
    Polytope half = Polytope.within(Box.cube(2, -1e20, 1e20)).atMost(of(1, 1), 2).build();
    assertThat(half.contains(of(1, 1))).isTrue();
    assertThat(half.contains(of(1, 1.001))).isFalse();
  }

  @Test
  void constraintsCanCloseABoxWithInfiniteBounds() {
    Box orthant = Box.cube(2, 0, Double.POSITIVE_INFINITY);
    assertThat(Polytope.within(orthant).atMost(of(1, 2), 2).build().bounds().upper(0)).isEqualTo(2);
  }

  @Test
  void constraintsAloneCanBoundVariablesInVeryDifferentUnits() {
    Box box =
        PLANE
            .atMost(of(1e-9, 1e9), 1)
            .atMost(of(-1e-9, 1e9), 1)
            .atLeast(of(1e-9, 3e9), -1)
            .build()
            .bounds();
    assertThat(of(box.lower(0), box.upper(0), box.lower(1), box.upper(1)))
        .containsExactly(-1e9, 2e9, -1e-9, 1e-9);
  }

  @Test
  void constraintsThatMeetOnlyUpToRoundingAreNotEmpty() {
    assertThat(SQUARE.atLeast(of(0.1, 0.7), 0.8).build().contains(of(1, 1))).isTrue();
    assertThat(PLANE.equalTo(of(0.1, 0), 0.3).equalTo(of(0, 1), 1).build().contains(of(3, 1)))
        .isTrue();
  }

  @Test
  void aConstraintThatSaysNonnegativeHoldsExactly() {
    Polytope triangle = PLANE.atLeast(of(3, 0), 0).atLeast(of(0, 1), 0).atMost(of(1, 1), 1).build();
    assertThat(triangle.contains(of(-1e-300, 0.5))).isFalse();
  }

  @Test
  void aDegeneratePolytopeIsSolvedWithOrWithoutABox() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int n = 2 + random.nextInt(5);
      double[] x = random.ints(n, 0, 4).asDoubleStream().toArray();
      Specimen.Rows boxed = new Specimen.Rows(Box.cube(n, 0, 3));
      Polytope.Builder free = Polytope.inDimension(n);
      for (int k = 0; k < 2 * n; k++) {
        double[] row = random.ints(n + 1, -2, 3).asDoubleStream().toArray();
        row[n] = Vectors.dot(x, row) + random.nextInt(2);
        boxed.atMost(row);
      }
      Specimen set = boxed.named("random");
      for (double[] row : set.inequalities) {
        free = free.atMost(Arrays.copyOf(row, n), row[n]);
      }
      double[][] jacobian = set.jacobian(1 + trial % 3, random);
      assertThat(of(theta(set.region, jacobian, x), theta(free.build(), jacobian, x)))
          .containsOnly(of(set.theta(jacobian, x)), within(1e-12));
    }
  }

  private static double theta(Region region, double[][] jacobian, double[] x) {
    return region.direction(jacobian, x).theta();
  }

  @Test
  void malformedConstraintsAreRefusedByNumber() {
    assertRefused(() -> SQUARE.atMost(of(1, 1), 1).equalTo(of(1), 1), "Constraint 2", "has 2");
    assertRefused(() -> SQUARE.atMost(of(1, Double.NaN), 1), "Constraint 1", "finite");
    assertRefused(() -> Polytope.inDimension(0), "at least one variable");
  }

  @Test
  void emptyAndUnboundedBallsAndSimplicesAreRefusedByName() {
    assertRefused(() -> Simplex.of(0), "simplex", "at least one variable");
    assertRefused(() -> Simplex.of(2, -1), "simplex is empty");
    assertRefused(() -> Simplex.of(2, Double.POSITIVE_INFINITY), "simplex is unbounded");
    assertRefused(() -> L1Ball.of(of(0), -1), "ℓ1 ball is empty");
    assertRefused(() -> L2Ball.of(of(0), Double.POSITIVE_INFINITY), "ℓ2 ball is unbounded");
    assertRefused(() -> L2Ball.of(of(Double.NaN), 1), "centre", "finite");
  }

  @Test
  void setsKeepTheirOwnCopiesOfArrays() {
    double[] entries = {1, 1};
    Polytope.Builder builder = SQUARE.atMost(entries, 1);
    Region ball = L2Ball.of(entries, 1);
    entries[0] = 100;
    assertThat(builder.build().contains(of(0.5, 0.5))).isTrue();
    assertThat(ball.contains(of(1, 1))).isTrue();
  }

  @Test
  void anInterruptStopsTheWork() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(SQUARE.atMost(of(1, 1), 1)::build)
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
  }
}
