package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.descent.Descent;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.verify.PointVerdict;

/**
 * Finds the ends of the front, which set the scale of each objective: the best point in each
 * objective, and with more than two objectives the corners too, which are best in a group of them.
 */
final class Extremes {
  /** The tolerance of a solve that only has to tell one basin from another. */
  static final double ROUGH = 1e-3;

  /** The ends are found again while that moves the scales by more than this share. */
  private static final double SETTLED = 0.5;

  private static final int MAX_ROUNDS = 8;

  /** Where the bounds give the scales of a large problem, a first descent takes this many steps. */
  private static final int ROUGH_STEPS = 3;

  /**
   * Refining an end of a large problem can take thousands of steps, so it stops after this many.
   */
  private static final int LAST_STEPS = 20;

  /** A descent in one objective goes as far as double precision allows. */
  private static final double TIGHT = 1e-12;

  /**
   * A rough solve notices the other objectives only at larger weights, and so takes these in turn.
   */
  private static final double[] ROUGH_SIDES = {0.3, 0.02};

  private final int m;
  private final ParetoArchive archive;
  private final ScalarizedDescent descent;
  private final Budget budget;
  private final Workspace workspace;
  private final Evaluator evaluator;

  /** The lowest point that a descent in each objective alone has reached. */
  private final Map<Integer, Point> lowest = new TreeMap<>();

  private boolean started;

  Extremes(Workspace workspace) {
    this.workspace = workspace;
    m = workspace.problem.m();
    archive = workspace.archive;
    descent = workspace.descent;
    budget = workspace.budget;
    evaluator = workspace.evaluator;
  }

  /** The number of ends. */
  int count() {
    return m + archive.corners.count();
  }

  /**
   * The weighted sum that an end minimises. Its own objectives have weight 1, and the others a
   * small weight that rules out weakly optimal points.
   */
  Scalarization goal(int end, double sideWeight) {
    return descent.weightedSum(
        i -> (end < m ? i == end : archive.corners.isIn(end - m, i)) ? 1 : sideWeight);
  }

  /** The best point so far for an end. */
  Point best(int end) {
    return end < m ? archive.extremes.get(end) : archive.corners.get(end - m);
  }

  /** Has the next search begin again from each objective alone. */
  void forget() {
    started = false;
  }

  /** Solves for every end, for about the allowance in all. */
  List<Node> find(long allowance) {
    Accuracy accuracy = workspace.accuracy;
    long until = budget.spent() + allowance;
    if (!started) {
      started = true;
      // From a poor start, descents that are cut short can end far from the front, or at one point.
      if (!minimiseEach(until) && (archive.isCollapsed() || workspace.form.size > m)) {
        until = budget.spent() + allowance;
        minimiseEach(until);
      }
    }
    List<Node> ends = new ArrayList<>();
    boolean settled = false;
    remeasureConstants(until);
    for (int round = 0; round < MAX_ROUNDS && !settled && !archive.isCollapsed(); round++) {
      ObjectiveScaling before = archive.scaling;
      fitScalesToFront();
      List<Node> found = new ArrayList<>();
      List<Node> inner = new ArrayList<>();
      for (int end = 0; end < count(); end++) {
        long part = (until - budget.spent()) / (count() - end);
        if (end < m) {
          List<Node> path = solveEnd(end, part);
          path.stream().limit(1).forEach(found::add);
          path.stream().skip(1).forEach(inner::add);
        } else {
          descent
              .solve(goal(end, ParetoArchive.SIDE_WEIGHT), startFor(end), accuracy.mesh(), part)
              .filter(node -> node.feasible)
              .ifPresent(found::add);
        }
      }
      archive.refresh();
      keepLowest();
      remeasureConstants(until);
      if (found.size() >= m || ends.isEmpty()) {
        ends = Stream.concat(found.stream(), inner.stream()).toList();
      }
      settled = before.shift(archive.scaling) <= SETTLED;
    }
    return ends;
  }

  /**
   * Descends in each objective alone, which needs no ranges, and takes the ranges from the ends.
   * Tells whether every descent came to its end.
   */
  private boolean minimiseEach(long until) {
    if (until - budget.spent() > workspace.steps(10 * m)) {
      fitScales(archive.middle(), Scaling.unknownRanges(m));
      workspace.space.focusOn(List.of(archive.middle()));
    }
    boolean loose = !workspace.space.isWhole();
    boolean rough = !workspace.accuracy.solvesEach() && !loose;
    boolean finished = true;
    try {
      for (int i = 0; i < m; i++) {
        long part = Math.max(workspace.steps(2), (until - budget.spent()) / (2L * count() - i));

        long allowance = rough ? Math.min(part, workspace.steps(ROUGH_STEPS)) : part;
        long end = budget.spent() + allowance;
        if (i > 0 && loose && workspace.form.isConvex()) {
          minimise(i, lowestIn(i - 1), allowance);
        } else {
          minimise(i, allowance);
        }
        finished &= budget.spent() < end;
      }
      for (int i = 0; loose && finished && i < m - 1; i++) {
        drawIn(i, (until - budget.spent()) / (2L * count()));
      }
      archive.rescale(List.copyOf(lowest.values()));
    } finally {
      lowest.values().forEach(workspace.gapFiller::offer);
    }
    archive.refresh();
    keepLowest();
    return finished;
  }

  /**
   * Within loose bounds, an objective that ignores some direction can be least far out along it,
   * where the others are huge. A descent from another end stays near the front.
   */
  private void drawIn(int objective, long allowance) {
    Point first = lowestIn(objective);
    Point start = lowestIn((objective + m - 1) % m);
    minimise(objective, start, allowance);
    double least = first.values[objective];
    double tie = ParetoArchive.TIE_BREAK * (start.values[objective] - least);
    if (lowestIn(objective).values[objective] > least + Math.max(0, tie) + Evaluator.noise(least)) {
      lowest.put(objective, first);
    }
  }

  private Point lowestIn(int objective) {
    return Objects.requireNonNull(lowest.get(objective));
  }

  /**
   * An objective's minimum may have been met far from the front, where rounding is much coarser. So
   * one that seems constant is minimised again, from the front.
   */
  private void remeasureConstants(long until) {
    for (int i = 0; i < m; i++) {
      Point end = lowest.get(i);
      if (archive.scaling.isConstant(i) && end != null && !archive.members.contains(end)) {
        minimise(i, (until - budget.spent()) / count());
        archive.refresh();
        keepLowest();
      }
    }
  }

  /**
   * An end that is only weakly optimal inflates the other ranges, beside which a true end may seem
   * to gain nothing. This brings back any that was dropped so.
   */
  void keepLowest() {
    ObjectiveScaling scaling = archive.scaling;
    List<Point> lost =
        lowest.entrySet().stream()
            .filter(
                end ->
                    scaling.isClearlyBelow(
                        end.getKey(),
                        end.getValue().values[end.getKey()],
                        archive.extremes.get(end.getKey()).values[end.getKey()]))
            .map(Map.Entry::getValue)
            .toList();
    if (!lost.isEmpty()) {
      archive.rescale(Stream.concat(lost.stream(), archive.members.stream()).toList());
      lost.forEach(workspace.gapFiller::offer);
      archive.refresh();
    }
  }

  /** Lowers one objective as far as it goes, and tells the verifier and the archive of the end. */
  void minimise(int objective, long allowance) {
    minimise(
        objective,
        Collections.min(
            archive.members, Comparator.comparingDouble(member -> member.values[objective])),
        allowance);
  }

  private void minimise(int objective, Point start, long allowance) {
    double[] z = evaluator.lift(start.x);
    boolean[] judged = new boolean[m];
    judged[objective] = true;
    long until = budget.spent() + allowance;
    double[] scales = evaluator.scaling().scales.clone();
    Descent alone =
        new Descent(
            evaluator,
            descent.solver,
            judged,
            TIGHT,
            z,
            workspace.valuesAt(z, start),
            // Stopping between feasible points would waste all the steps since the last one.
            (point, values, best) -> !best || budget.spent() < until);
    alone.verifier.until = until;
    Budget.attempt(
        () -> {
          Optional<PointVerdict> verdict = alone.run();
          double resolution =
              workspace.verifier.noteEnd(objective, alone.best, alone.values, verdict);
          archive.scaling.resolve(objective, resolution);
        });
    evaluator.scaling().adopt(scales); // those at an objective's minimum suit no other
    lowest.put(objective, alone.best == z ? start : workspace.designOf(alone.best, alone.values));
  }

  /**
   * Approaches an end from inside the front. A weight that only breaks ties is too faint to steer a
   * solver, but the point that a larger one has reached keeps its gains.
   */
  private List<Node> solveEnd(int end, long allowance) {
    Accuracy accuracy = workspace.accuracy;
    long until = budget.spent() + allowance;
    List<Node> path = new ArrayList<>();
    Point start = startFor(end);
    double rough =
        accuracy.solvesEach() ? ParetoArchive.SIDE_WEIGHT * accuracy.aim() : accuracy.aim();
    for (double side :
        accuracy.solvesEach() ? new double[] {ParetoArchive.SIDE_WEIGHT} : ROUGH_SIDES) {
      descent
          .solve(goal(end, side), path.isEmpty() ? start : path.get(0).point, rough, allowance / 3)
          .filter(node -> node.feasible)
          .ifPresent(node -> path.add(0, node));
    }
    Scalarization last = goal(end, ParetoArchive.TIE_BREAK);
    Optional<Node> node =
        descent.solve(
            last,
            path.isEmpty() ? start : path.get(0).point,
            accuracy.solvesEach() ? accuracy.ends() : rough,
            until - budget.spent());
    if (node.isPresent() && !accuracy.solvesEach()) {
      node =
          descent.solve(
              last,
              node.get().point,
              accuracy.ends(),
              Math.min(until - budget.spent(), workspace.steps(LAST_STEPS)));
    }
    node.filter(found -> found.feasible).ifPresent(found -> path.add(0, found));
    return path;
  }

  private Point startFor(int end) {
    Scalarization goal = goal(end, ParetoArchive.SIDE_WEIGHT);
    return Collections.min(
        archive.members, Comparator.comparingDouble(member -> goal.value(member.values)));
  }

  /** The ends themselves are often singular, so the scales are measured between them. */
  private void fitScalesToFront() {

    if (budget.left() < workspace.steps(20)) {
      return;
    }
    List<Point> ends = archive.extremes.all();
    double[] x = ends.get(0).x;
    for (int k = 1; k < ends.size(); k++) {
      x = workspace.space.between(x, ends.get(k).x, 1.0 / (k + 1));
    }
    Point middle = workspace.evaluate(workspace.space.inside(x));
    fitScales(middle.isDefined() ? middle : archive.middle(), archive.scaling.range);
    workspace.space.focusOn(ends);
  }

  /** Measures the variables' scales afresh. */
  void fitScales(Point at, double[] ranges) {
    double[] z = evaluator.lift(at.x);
    evaluator.scaling().guess(z);
    evaluator.scaling().fit(z, workspace.valuesAt(z, at), ranges);
  }
}
