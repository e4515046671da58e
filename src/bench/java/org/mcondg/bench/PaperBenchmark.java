package org.mcondg.bench;

import java.util.List;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Experiment;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** All the paper's experiments: 15 problems, 2 rules, 100 starts. */
@State(Scope.Thread)
public class PaperBenchmark {
  private final List<Problem> problems = Problems.ofPaper();
  private boolean twoFirst;

  /** The time spent on one thread and on two, and how many passes that covers. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Cores {
    public long nanosOnOne;
    public long nanosOnTwo;
    public long passes;
  }

  /** The peer that solves the subproblems. */
  @State(Scope.Thread)
  public static class Rival {
    @Param({"HIPPARCHUS", "OJALGO_TABLEAU"})
    public Peer peer;

    @Setup
    public void warmUp() {
      Problems.ofPaper().forEach(problem -> experiment(peer.solving(problem), 25, 1).run());
    }
  }

  private static Experiment experiment(Problem problem, int starts, int threads) {
    return Experiment.of(problem)
        .methods(Method.adaptive(), Method.tight())
        .starts(starts)
        .seed(1)
        .threads(threads);
  }

  @Benchmark
  public void ours(Blackhole sink) {
    problems.forEach(problem -> sink.consume(experiment(problem, 100, 1).run()));
  }

  /**
   * Ten times the starts, so that starting the threads is not what is measured. The two sides take
   * turns, each going first in every other pass, as the host drifts by more than the margin.
   */
  @Benchmark
  public void multiStart(Cores cores, Blackhole sink) {
    twoFirst = !twoFirst;
    for (Problem problem : problems) {
      long first = nanos(experiment(problem, 1000, twoFirst ? 2 : 1), sink);
      long second = nanos(experiment(problem, 1000, twoFirst ? 1 : 2), sink);
      cores.nanosOnOne += twoFirst ? second : first;
      cores.nanosOnTwo += twoFirst ? first : second;
    }
    cores.passes++;
  }

  private static long nanos(Experiment experiment, Blackhole sink) {
    long began = System.nanoTime();
    sink.consume(experiment.run());
    return System.nanoTime() - began;
  }

  @Benchmark
  public void peer(Rival rival, Blackhole sink) {
    problems.forEach(
        problem -> sink.consume(experiment(rival.peer.solving(problem), 100, 1).run()));
  }
}
