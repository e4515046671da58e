package org.mcondg.internal.drive.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.Point;

/**
 * Chooses the designs of one batch, greedily by their expected gain. The candidates are the ends of
 * the model's front, variations of the best designs, and descents from the most promising of those.
 */
final class BatchPlanner {
  /**
   * A limit on candidates × calls so far, to which the time for planning a batch is proportional.
   */
  private static final int WORK = 30_000;

  private static final int MAX_CANDIDATES = 400;

  /** Designs that are nearer than this, in extents, are taken to be the same. */
  private static final double SAME = 1e-5;

  /** The front's range counts as this much wider, so that designs beyond its ends gain. */
  private static final double BEYOND = 0.1;

  /**
   * Before each design is chosen, the best candidate gets this share of the batch's effort in
   * mutations.
   */
  private static final double LOCAL = 0.05;

  /** Values of an objective that differ by this share of its range are taken to be the same. */
  private static final double TIE = 1e-9;

  private final Emulator emulator;
  private final DesignSpace space;
  private final ModelDescent descent;
  private final ObjectiveScaling scaling;
  private final ExpectedGain gain;
  private final int effort;
  private final List<Forecast> ends = new ArrayList<>();

  /** Choosing a design only lowers the others' gains, so an old gain is an upper bound. */
  private final PriorityQueue<Candidate> candidates =
      new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.gain));

  private int chosenSoFar;

  /** The gain is that after so many designs were chosen. */
  private record Candidate(Forecast forecast, double gain, int after) {}

  BatchPlanner(Emulator emulator, DesignSpace space, History history, int batch) {
    this.emulator = emulator;
    this.space = space;
    descent = new ModelDescent(emulator, space, history);
    effort = Math.min(MAX_CANDIDATES, WORK / history.all.size());
    int m = emulator.functions.m;
    List<Point> leaders = history.leaders();
    ObjectiveScaling overall = new ObjectiveScaling(m).around(history.defined);
    double[] ranges = overall.around(leaders).range;
    double[] floors = new double[m];
    Arrays.setAll(floors, i -> history.floor(i, TIE * ranges[i]));
    List<Point> outline = new ArrayList<>(leaders);
    for (int i = 0; i < m; i++) {
      int objective = i;
      Point best = Collections.min(leaders, Comparator.comparingDouble(p -> p.values[objective]));
      Forecast end = descent.toEnd(emulator.forecast(best.x), i, ranges);
      ends.add(end);
      double[] values = ExpectedGain.floored(end.median(), floors);
      if (emulator.isFeasible(values) && !history.isCovered(values)) {
        outline.add(new Point(end.x, values, m));
      }
    }
    scaling = overall.around(outline);
    for (int i = 0; i < m; i++) {
      scaling.range[i] *= 1 + BEYOND;
    }
    gain = new ExpectedGain(emulator, scaling, history.front, batch, floors);
    ends.forEach(this::consider);
    List<double[]> parents = outline.stream().map(point -> point.x).toList();
    for (int k = 0; k < effort; k++) {
      consider(emulator.forecast(space.variation(parents)));
    }
  }

  /** The next design, unless no candidate promises anything. */
  Optional<double[]> next() {
    best().ifPresent(seed -> consider(descent.toFront(seed, scaling.range)));
    for (int k = 0; k < LOCAL * effort; k++) {
      best().ifPresent(seed -> consider(emulator.forecast(space.mutation(seed.x))));
    }
    Optional<Forecast> chosen =
        best().or(() -> ends.stream().filter(end -> space.clearance(end.x) > SAME).findFirst());
    chosen.ifPresent(gain::choose);
    chosenSoFar++;
    return chosen.map(forecast -> forecast.x);
  }

  private void consider(Forecast forecast) {
    Interrupts.check();
    double expected = gain.of(forecast);
    if (expected > 0) {
      candidates.add(new Candidate(forecast, expected, chosenSoFar));
    }
  }

  private Optional<Forecast> best() {
    while (!candidates.isEmpty()) {
      Candidate top = candidates.element();
      boolean fresh = space.clearance(top.forecast.x) > SAME;
      if (fresh && top.after == chosenSoFar) {
        return Optional.of(top.forecast);
      }
      candidates.remove();
      if (fresh) {
        consider(top.forecast);
      }
    }
    return Optional.empty();
  }
}
