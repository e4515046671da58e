package org.mcondg.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One cold subproblem on a Gaussian Jacobian. Cases rotate, so that no branch can be learnt. */
@State(Scope.Thread)
public class SubproblemBenchmark {
  private static final int CASES = 256;

  @Param({"2,10", "3,9", "5,50", "10,50", "3,1000"})
  public String size;

  private Box box;
  private final double[][][] jacobians = new double[CASES][][];
  private final double[][] points = new double[CASES][];
  private int next;

  /** The peer to time. */
  @State(Scope.Thread)
  public static class Rival {
    @Param({"HIPPARCHUS", "OJALGO_TABLEAU", "OJALGO_BOUNDED"})
    public Peer peer;

    /** A peer that solved another problem would make the ratio meaningless. */
    @Setup
    public void checkAgreement(SubproblemBenchmark cases) {
      double[][] jacobian = cases.jacobians[0];
      double[] x = cases.points[0];
      double theirs = Direction.toward(peer.target(cases.box, jacobian, x), jacobian, x).theta();
      double ours = cases.box.direction(jacobian, x).theta();
      if (!(Math.abs(theirs - ours) < 1e-6)) {
        throw new IllegalStateException(peer + " finds θ = " + theirs + ", and we find " + ours);
      }
    }
  }

  @Setup
  public void draw() {
    int[] shape = Arrays.stream(size.split(",")).mapToInt(Integer::parseInt).toArray();
    SplittableRandom random = new SplittableRandom(1);
    box = Box.cube(shape[1], -1, 1);
    for (int k = 0; k < CASES; k++) {
      points[k] = box.sample(random);
      jacobians[k] = new double[shape[0]][shape[1]];
      for (double[] gradient : jacobians[k]) {
        Arrays.setAll(gradient, j -> random.nextGaussian());
      }
    }
  }

  @Benchmark
  public Direction ours() {
    next = (next + 1) % CASES;
    return box.direction(jacobians[next], points[next]);
  }

  @Benchmark
  public double[] peer(Rival rival) {
    next = (next + 1) % CASES;
    return rival.peer.target(box, jacobians[next], points[next]);
  }
}
