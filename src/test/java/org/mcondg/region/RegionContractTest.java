package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcondg.internal.base.Vectors;

/** What every feasible set must do. */
class RegionContractTest {
  private static final String SETS = "org.mcondg.region.Specimen#all";

  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource(SETS)
  void thetaIsRightToTheRangeOfTheFlattestObjective(Specimen set) {
    for (int kind = 0; kind < 42; kind++) {
      double[] x = set.point(random);
      double[][] jacobian = set.awkwardJacobian(kind, random);
      Direction direction = set.region.direction(jacobian, x);
      double range = Arrays.stream(jacobian).mapToDouble(set::range).min().orElseThrow();
      // A box settles for 1e-10 where a steep objective's rounding swamps a flat one's slope.
      double accuracy = set.region instanceof Box ? 1e-10 : 1e-12;
      assertThat(Direction.toward(direction.target(), jacobian, x).theta())
          .isCloseTo(set.theta(jacobian, x), within(accuracy * range))
          .isCloseTo(direction.theta(), within(accuracy * range));
      assertFeasible(set, direction.target());
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void theWeightsProveTheta(Specimen set) {
    for (int m = 1; m < 8; m++) {
      double[] x = set.point(random);
      double[][] jacobian = set.jacobian(m, random);
      Direction direction = set.region.direction(jacobian, x);
      double[] weights = direction.weights().orElseThrow();
      double[] mixed = new double[x.length];
      for (int i = 0; i < m; i++) {
        assertThat(weights[i]).isNotNegative();
        Vectors.addScaled(mixed, weights[i], jacobian[i]);
      }
      assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-14));
      assertThat(set.theta(new double[][] {mixed}, x)).isCloseTo(direction.theta(), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void theBoundsAreTight(Specimen set) {
    double[] x = set.region.sample(random);
    Box box = set.region.bounds();
    for (int j = 0; j < x.length; j++) {
      double[][] axis = new double[1][x.length];
      axis[0][j] = 1;
      assertThat(x[j] + set.theta(axis, x)).isCloseTo(box.lower(j), within(1e-13 * box.width(j)));
      axis[0][j] = -1;
      assertThat(x[j] - set.theta(axis, x)).isCloseTo(box.upper(j), within(1e-13 * box.width(j)));
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void noTwoPointsAreFurtherApartThanTheDiameter(Specimen set) {
    for (int pair = 0; pair < 30; pair++) {
      assertThat(MathArrays.distance(set.point(random), set.point(random)))
          .isLessThanOrEqualTo(set.region.diameter() * (1 + 1e-14));
    }
    assertThat(set.region.diameter()).isLessThanOrEqualTo(set.region.bounds().diameter());
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void aSampleIsFeasibleAndDependsOnTheGeneratorAlone(Specimen set) {
    double[] first = set.region.sample(new Random(7));
    for (int draw = 0; draw < 50; draw++) {
      assertFeasible(set, set.region.sample(random));
    }
    assertThat(set.region.sample(new Random(7))).isEqualTo(first);
    assertThat(Arrays.equals(set.region.sample(random), first))
        .isEqualTo(set.region.diameter() == 0);
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void containsAgreesWithTheDefinition(Specimen set) {
    Box box = set.region.bounds();
    for (int draw = 0; draw < 100; draw++) {
      double[] x = set.point(random);
      int j = random.nextInt(x.length);
      x[j] += random.nextGaussian() * (box.width(j) > 0 ? 0.1 * box.width(j) : 1);
      assertThat(set.region.contains(x)).isEqualTo(set.violation(x) < 1e-14);
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void thousandsOfStepsStayInside(Specimen set) {
    double[] x = set.region.sample(random);
    for (int step = 0; step < 2000; step++) {
      double[] from = x;
      double[] target = set.region.direction(set.jacobian(1, random), from).target();
      Optional<Face> face = step % 10 == 0 ? set.region.face(from) : Optional.empty();
      double[] end = face.map(f -> f.edge(tangent(set, f))).orElse(target);
      double t = Math.pow(random.nextDouble(), 8);
      x = IntStream.range(0, x.length).mapToDouble(j -> from[j] + t * (end[j] - from[j])).toArray();
    }
    assertThat(set.region.contains(x)).isTrue();
    assertThat(set.violation(x)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void edgesLeadThroughEverSmallerFacesToAnExtremePoint(Specimen set) {
    for (int start = 0; start < 10; start++) {
      double[] x = set.region.sample(random);
      assertThat(set.region.face(x).isPresent()).isEqualTo(set.region.diameter() > 0);
      for (int steps = 0; flatFace(set, x).isPresent(); steps++) {
        assertThat(steps).isLessThan(x.length);
        Face face = set.region.face(x).orElseThrow();
        double[] d = tangent(set, face);
        double[] edge = face.edge(d);
        assertFeasible(set, edge);
        assertFeasible(set, face.edge(MathArrays.scale(-1e-20, d)));
        double[] beyond = MathArrays.ebeSubtract(MathArrays.scale(2, edge), x);
        assertThat(set.violation(beyond)).isGreaterThan(1e-13);
        int j = IntStream.range(0, d.length).filter(k -> d[k] != 0).findFirst().orElseThrow();
        assertThat((edge[j] - x[j]) * d[j]).isGreaterThan(-1e-14 * Math.abs(d[j] * x[j]));
        x = edge;
      }
    }
  }

  private static Optional<Face> flatFace(Specimen set, double[] x) {
    return set.region.face(x).filter(face -> face.curvature().isEmpty());
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void aFaceSolvesTheSubproblemOverItself(Specimen set) {
    for (int trial = 0; trial < 20; trial++) {
      double[] x = set.point(random);
      double[][] jacobian = set.jacobian(1 + trial % 2, random);
      Optional<Face> face = flatFace(set, x);
      if (face.isPresent()) {
        Direction direction = face.get().direction(jacobian);
        assertFeasible(set, direction.target());
        assertThat(direction.theta()).isCloseTo(set.faceTheta(jacobian, x), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void parallelIsAnOrthogonalProjection(Specimen set) {
    for (int trial = 0; trial < 10; trial++) {
      double[] vector = random.doubles(set.region.dimension(), -1, 1).toArray();
      Optional<Face> face = set.region.face(set.point(random));
      if (face.isPresent()) {
        double[] part = face.get().parallel(vector);
        assertThat(face.get().parallel(part)).containsExactly(part, within(1e-14));
        assertThat(Vectors.dot(part, part))
            .isPositive()
            .isCloseTo(Vectors.dot(part, vector), within(1e-14));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SETS)
  void badArgumentsAreRefused(Specimen set) {
    Region region = set.region;
    double[] x = region.sample(random);
    double[] outside = x.clone();
    outside[0] = Double.NaN;
    double[][] jacobian = set.jacobian(2, random);
    assertThat(region.contains(new double[x.length + 1])).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> region.direction(jacobian, outside))
        .withMessageContaining("Variable 1");
    jacobian[1][0] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> region.direction(jacobian, x))
        .withMessageContaining("objective 2");
  }

  private double[] tangent(Specimen set, Face face) {
    double[] d = face.parallel(random.doubles(set.region.dimension(), -1, 1).toArray());
    Arrays.setAll(d, j -> d[j] * set.region.bounds().width(j));
    return d;
  }

  private static void assertFeasible(Specimen set, double[] x) {
    assertThat(set.violation(x)).isLessThan(1e-13);
    assertThat(set.region.contains(x)).isTrue();
    assertThat(set.region.bounds().contains(x)).isTrue();
  }
}
