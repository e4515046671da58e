package org.mcondg.internal.drive.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.verify.FrontVerdict;
import org.mcondg.internal.verify.FrontVerifier;
import org.mcondg.problem.Problem;

/** Builds a front: trace, then explore. {@link #run} lists the stages. */
public final class FrontSearch {
  /** With no budget given, a search may take this many steps of the solver for each point. */
  private static final int STEPS_PER_POINT = 500;

  /** With no budget given, exploring may spend this much. */
  private static final int EXPLORATION = 20_000;

  /**
   * A small front is searched for with this many points beside the extremes, and cut down later.
   */
  private static final int LEAST_MEMBERS = 30;

  /** A front that the verifier rejects is traced again, up to this many times in all. */
  private static final int ATTEMPTS = 3;

  /** The mesh is bisected at most this often; beyond that, solving each design is as cheap. */
  private static final int MAX_BISECTIONS = 60;

  // The most of what is left of the budget that each stage may take.
  private static final double SAMPLING = 0.02;
  private static final double ENDS = 0.35;
  private static final double MESH = 0.6;
  private static final double POLISHING = 0.25;

  /** The share of the points that is placed in the widest gaps after each part of exploring. */
  private static final double GAPS = 0.03;

  /** A large problem is explored while a round gains this much of the scaled hypervolume. */
  private static final double PAYS = 1e-3;

  private final Problem problem;
  private final SearchSettings settings;
  private final Workspace workspace;
  private final ParetoArchive archive;
  private final Sampling sampling;
  private final Budget budget;
  private final Runnable finish;
  private final int capacity;
  private final boolean convex;
  private final boolean small;

  /**
   * What a search found.
   *
   * @param constant the objectives that are the same at every point but for rounding
   * @param limited whether the budget or the time ran out
   * @param multipliers gives {@link KktMultipliers#at} a design
   */
  public record Outcome(
      List<Point> points,
      long budget,
      long evaluations,
      FrontVerdict verdict,
      List<Integer> constant,
      boolean limited,
      boolean outOfTime,
      Function<double[], double[]> multipliers) {
    /** The same with no claim about its error. */
    Outcome unchecked() {
      return new Outcome(
          points,
          budget,
          evaluations,
          FrontVerdict.UNCHECKED,
          constant,
          limited,
          outOfTime,
          multipliers);
    }
  }

  private FrontSearch(
      Problem problem,
      SearchSettings settings,
      Optional<CountedCalls> calls,
      Progress.Meter meter) {
    this.problem = problem;
    this.settings = settings;

    small = problem.n() <= Accuracy.SMALL;
    capacity = Math.max(settings.size(), LEAST_MEMBERS + problem.m());
    long step = problem.n() + 2L;
    long expected = settings.budget().orElse(EXPLORATION + 5 * step * capacity);
    budget =
        new Budget(limit(problem, settings), problem.n(), calls.map(box -> box.cache).orElse(null));
    settings.timeLimit().ifPresent(budget::endAfter);
    long shown = Math.min(budget.limit, expected);
    budget.reportTo(spent -> meter.update(Math.min(spent, shown), shown));
    finish = () -> meter.update(shown, shown);
    workspace = new Workspace(problem, settings, capacity, budget, calls);
    convex = workspace.form.isConvex();
    archive = workspace.archive;
    sampling = new Sampling(workspace);
  }

  /** The budget, or the cap that stands in for one. */
  public static long limit(Problem problem, SearchSettings settings) {
    long points = Math.max(100, Math.max(settings.size(), LEAST_MEMBERS + problem.m()));
    return settings.budget().orElse(EXPLORATION + STEPS_PER_POINT * (problem.n() + 2L) * points);
  }

  /**
   * Searches on the calling thread.
   *
   * @throws NoFeasiblePoint if no point meets the constraints
   */
  public static Outcome run(Problem problem, SearchSettings settings) {
    return run(problem, settings, Optional.empty());
  }

  /** Searches with finite differences of a black box, and counts the cache's calls. */
  public static Outcome run(
      Problem problem, BlackBox box, CallCache cache, SearchSettings settings) {
    CountedCalls calls = new CountedCalls(problem, box, cache);
    Outcome outcome = run(box.over(calls), settings, Optional.of(calls));
    return calls.sawStaircase() ? outcome.unchecked() : outcome;
  }

  private static Outcome run(
      Problem problem, SearchSettings settings, Optional<CountedCalls> calls) {
    try (Progress.Meter meter = Progress.start("Front of " + problem.name())) {
      return new FrontSearch(problem, settings, calls, meter).run();
    }
  }

  private Outcome run() {
    sample();
    for (int attempt = 1; ; attempt++) {
      long expected = budget.total();
      Mesh mesh = trace(small && !convex ? 0.5 : 1);
      // What a time limit allows is known only after a while, as the first calls are slow.
      if (budget.total() > 2 * expected && budget.spent() > expected / 10) {
        attempt--;
      } else {
        if (attempt == 1 && isWorthExploring()) {
          explore(mesh);
        }
        archive.shrink(settings.size());
        Budget.attempt(new Polishing(workspace)::run);
        Outcome outcome = outcome();
        boolean done = outcome.verdict().accurate && (attempt > 1 || !isSparse());
        if (done || outcome.limited() || attempt == ATTEMPTS) {
          finish.run();
          return outcome;
        }
      }
      workspace.extremes.forget();
    }
  }

  private void sample() {
    long count =
        small && !convex ? Math.min(budget.share(SAMPLING), Math.min(500, 5L * capacity)) : 2;
    sampling.run(settings.starts(), Math.max(2, count));
  }

  /** Finds the ends, traces the Pareto set between them, and spreads the points over it. */
  private Mesh trace(double share) {
    Accuracy accuracy = workspace.accuracy;
    Continuation continuation =
        new Continuation(workspace, accuracy.mesh(), accuracy.spacing() / 2);
    Budget.attempt(
        () -> {
          List<Node> ends = workspace.extremes.find(left(share * ENDS));
          continuation.trace(ends, MAX_BISECTIONS, budget.spent() + left(share * MESH));
        });
    if (!small || (convex && problem.m() <= 2)) {
      archive.shrink(settings.size());
    }
    Budget.attempt(() -> new Placement(workspace, continuation.mesh).fill(capacity));
    archive.refresh();
    return continuation.mesh;
  }

  private long left(double share) {
    return (long) (share * budget.left());
  }

  /**
   * A convex problem has no other basins, though with three objectives or more, moves can still
   * spread a small one better. A large problem is explored only if it shows another local optimum.
   */
  private boolean isWorthExploring() {
    if (convex || small) {
      return small && (!convex || problem.m() > 2);
    }
    return new Scouting(workspace).findsOtherOptima();
  }

  /**
   * Explores in three parts, and traces again after the first two if the mesh is outdated: if most
   * of its nodes are dominated, or the front has grown far beyond it.
   */
  private void explore(Mesh first) {
    long reserve =
        Math.min(workspace.steps(4 * problem.m() * settings.size()), budget.share(POLISHING));
    reserve = reserve < workspace.steps(settings.size()) ? 0 : reserve;
    long allowance =
        Math.min(
            budget.left() - reserve, settings.budget().isPresent() ? Long.MAX_VALUE : EXPLORATION);
    long until = budget.spent() + allowance;

    Moves moves = new Moves(workspace);
    Mesh mesh = first;
    for (int parts = 3; parts > 0; parts--) {
      long end =
          budget.spent() + (Math.min(until, budget.total() - reserve) - budget.spent()) / parts;
      for (int idle = 0; budget.spent() < Math.min(end, budget.total() - reserve) && idle < 5; ) {
        double gain = moves.play(Math.min(2L * capacity, end - budget.spent()));
        idle = small || gain > PAYS ? 0 : idle + 1;
      }
      if (parts > 1 && (isBeaten(mesh) || isOutgrown(mesh))) {
        mesh = trace(0.4);
      }
      if (parts < 3) {
        archive.shrink(settings.size());
      }
      // A point on a distant piece of the front also widens the scaling, so that others follow it.
      workspace.gapFiller.fill((int) Math.round(GAPS * settings.size()));
    }
  }

  private boolean isBeaten(Mesh mesh) {
    return mesh.nodes.stream().filter(node -> archive.beats(node.point, Extremes.ROUGH)).count() * 2
        > mesh.nodes.size();
  }

  /** Whether the mesh spans less than half of the front in some objective. */
  private boolean isOutgrown(Mesh mesh) {
    List<Point> traced = mesh.nodes.stream().map(node -> node.point).toList();
    return IntStream.range(0, problem.m())
        .anyMatch(i -> span(traced, i) + archive.scaling.range[i] / 2 < span(archive.members, i));
  }

  private static double span(List<Point> points, int objective) {
    DoubleSummaryStatistics values =
        points.stream().mapToDouble(point -> point.values[objective]).summaryStatistics();
    return Math.max(0, values.getMax() - values.getMin());
  }

  private boolean isSparse() {
    return archive.members.size() > 1 && 2 * archive.members.size() < settings.size();
  }

  private Outcome outcome() {
    List<Point> points = archive.members;
    boolean limited = budget.left() < workspace.steps(settings.size());
    FrontVerifier verifier = workspace.verifier;
    double[] ranges = verifier.ranges(workspace.values());
    // A convex front is connected, so unless it is one point it has as many designs as are wanted.
    boolean whole = points.size() == settings.size() || (!limited && !(convex && isSparse()));
    FrontVerdict verdict =
        !convex && sampling.isFlatAround(points.get(0))
            ? FrontVerdict.UNCHECKED
            : verifier.judge(
                workspace.values(),
                points.size() < problem.m() && !archive.isCollapsed()
                    ? archive.scaling.range
                    : ranges,
                points.stream().mapToDouble(point -> point.error).max().orElseThrow(),
                whole,
                !workspace.descent.solver.sawNegativeCurvature());
    List<Integer> constant =
        IntStream.range(0, problem.m()).filter(i -> ranges[i] == 0).boxed().toList();
    return new Outcome(
        points,
        budget.limit,
        budget.spent(),
        verdict,
        constant,
        limited,
        budget.total() < budget.limit && settings.timeLimit().isPresent(),
        new KktMultipliers(
                problem, workspace.evaluator.scaling().scales, archive.scaling.range, constant)
            ::at);
  }
}
