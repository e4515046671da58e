package org.mcondg.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Simulation;

class BlackBoxTest {
  private static final double[] X = {2, 0.5};

  private int calls;

  private static ProblemBuilder square() {
    return Problem.builder().variable("x", 1, 3).variable("y", 0, 1);
  }

  private static Problem beam(ProblemBuilder outputs) {
    return outputs
        .define("ratio", "stress / mass")
        .minimize("mass", "mass")
        .maximize("merit", "x * ratio^2")
        .subjectTo("stress <= 10*y")
        .build();
  }

  private static final Problem EXACT =
      beam(square().define("stress", "exp(y) / x").define("mass", "x*x + y"));

  private final Problem simulated =
      beam(
          square()
              .simulation(
                  x -> {
                    calls++;
                    return new double[] {Math.exp(x[1]) / x[0], x[0] * x[0] + x[1]};
                  },
                  "stress",
                  "mass"));

  private static void assertSame(Problem actual, Problem expected, double tolerance) {
    double[][] a = new double[3][2];
    double[][] b = new double[3][2];
    actual.minimizedModel().jacobian(X, Arrays.copyOf(a, 2));
    expected.minimizedModel().jacobian(X, Arrays.copyOf(b, 2));
    actual.constraintModel().jacobian(X, new double[][] {a[2]});
    expected.constraintModel().jacobian(X, new double[][] {b[2]});
    for (int i = 0; i < 3; i++) {
      assertThat(a[i]).containsExactly(b[i], within(tolerance));
    }
    assertThat(actual.values(X)).containsExactly(expected.values(X));
    assertThat(actual.constraints()).isEqualTo(expected.constraints());
  }

  @Test
  void oneCallServesAllOutputsAndTheChainRuleHolds() {
    simulated.values(X);
    assertThat(calls).isEqualTo(1);
    simulated.jacobian(X);
    assertThat(calls).isEqualTo(1 + 5);
    assertSame(simulated, EXACT, 1e-8);
    assertThat(BlackBox.of(EXACT)).isEmpty();
  }

  @Test
  void aModelOfTheOutputsCanStandInForTheCalls() {
    Model outputs =
        square().minimize("a", "exp(y) / x").minimize("b", "x*x + y").build().minimizedModel();
    Problem named = simulated.named("Beam").withLipschitz(1, 2);
    Problem rebuilt = BlackBox.of(named).orElseThrow().over(outputs);
    assertSame(rebuilt, EXACT, 1e-15);
    assertSame(beam(square().simulation(outputs, "stress", "mass")), EXACT, 1e-15);
    assertThat(calls).isZero();
    assertThat(rebuilt.name()).isEqualTo("Beam");
    assertThat(rebuilt.requireLipschitz().values()).containsExactly(1, 2);
  }

  @Test
  void batchesGiveTheSameJacobianAndStartWithTheStencil() {
    Problem p =
        square()
            .minimizeBlackBox("large", x -> 1e9 + x[0] * x[1])
            .minimize("code", x -> x[0].sin())
            .minimizeBlackBox("rounded", x -> (float) Math.exp(x[1]))
            .build();
    BlackBox box = BlackBox.of(p).orElseThrow();
    List<double[]> asked = new ArrayList<>();
    Problem batched =
        box.over(
            box.differenced(
                points -> {
                  asked.addAll(points);
                  return points.stream().map(box::call).toList();
                }));
    assertThat(box.names()).containsExactly("large", "rounded");
    assertThat(batched.jacobian(X)).isDeepEqualTo(p.jacobian(X));
    assertThat(asked.subList(0, 5)).containsExactlyElementsOf(box.stencil(X));
    assertThat(asked.stream().map(Arrays::toString)).hasSizeGreaterThan(5).doesNotHaveDuplicates();
  }

  @Test
  void theCallIsSerializableIfTheUsersFunctionsAre() throws Exception {
    Problem p =
        square()
            .simulation(x -> new double[] {x[0], x[1]}, "a", "b")
            .minimizeBlackBox("f", (ToDoubleFunction<double[]> & Serializable) x -> x[0] * x[0])
            .minimize("g", "a + b")
            .build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(BlackBox.of(p).orElseThrow().function());
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      @SuppressWarnings("unchecked")
      var call = (Function<double[], double[]>) in.readObject();
      assertThat(call.apply(X)).containsExactly(2, 0.5, 4);
    }
  }

  private static Problem failing(Exception failure) {
    Simulation simulation =
        x -> {
          throw failure;
        };
    return square().simulation(simulation, "a").minimize("f", "a").build();
  }

  @Test
  void aFailureReachesTheCallerWithItsCause() {
    RuntimeException unchecked = new ArithmeticException("diverged");
    assertThatThrownBy(() -> failing(unchecked).values(X)).isSameAs(unchecked);
    assertThatThrownBy(() -> failing(new IOException("no licence")).values(X))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("no licence");
    assertThatThrownBy(() -> failing(new InterruptedException()).values(X))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void mistakesInTheOutputsAreNamed() {
    Problem two = square().simulation(x -> x, "a").minimize("f", "a").build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> two.values(X))
        .withMessageContainingAll("[a]", "length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(square().simulation(x -> x, "a", "x").minimize("f", "a")::build)
        .withMessageContaining("'x' is used twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square().simulation(x -> x))
        .withMessageContaining("no output");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlackBox.of(simulated).orElseThrow().call(new double[] {0, 0}))
        .withMessageContaining("'x' is 0.0");
  }
}
