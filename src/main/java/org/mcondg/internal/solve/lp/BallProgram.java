package org.mcondg.internal.solve.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;

/**
 * Maximises t over u in the unit ball, subject to rowsᵢ · (u − start) + sharesᵢ t ≤ 0, by an
 * active-set method. With the active rows held as equalities, the best u is known in closed form.
 *
 * <p>The multipliers solve the dual, max over weights λ of λ·J(c − x) − r‖Jᵀλ‖. The point is not
 * computed from them as −Jᵀλ/‖Jᵀλ‖, which loses all its digits as x nears an interior Pareto point.
 */
public final class BallProgram {
  /**
   * A row of norm 1 may be violated by this much, so that a row which depends linearly on the
   * active ones never becomes active.
   */
  private static final double OVERSHOOT = 2e-14;

  /** A slope, a gain or a multiplier's share below this is rounding. */
  private static final double NOISE = 1e-15;

  /** Rounds of steps without gain before giving up. Each round loosens the noise threshold. */
  private static final int IDLE_ROUNDS = 8;

  private final double[] point;
  private final double[][] rows;
  private final double[] shares;
  private final double[] slacks;
  private double level;

  /**
   * The active rows. The first has the largest share. It defines t, and is subtracted from the
   * others.
   */
  private final List<Integer> active = new ArrayList<>();

  // The QR factors of the active rows' differences: an orthonormal basis, and a triangular matrix.
  private double[][] normals = {};
  private double[][] triangle = {};

  /**
   * The rows must have norm 1, the shares be positive, and the start, which is overwritten, lie in
   * the ball.
   */
  public BallProgram(double[][] rows, double[] shares, double[] start) {
    this.rows = rows;
    this.shares = shares;
    point = start;
    slacks = new double[rows.length];
  }

  /** Returns t, and writes each row's multiplier, up to a common factor. */
  public double maximize(double[] multipliers) {
    Comparator<Integer> byShare = Comparator.comparingDouble(i -> -shares[i]);
    active.add(IntStream.range(0, rows.length).boxed().min(byShare).orElseThrow());
    int patience = 20 + 4 * rows.length;
    for (int idle = 0; idle < IDLE_ROUNDS * patience; idle++) {
      double noise = Math.scalb(NOISE, 2 * (idle / patience));
      active.sort(byShare);
      factorise();
      double[] slope = rows[active.get(0)].clone();
      double[] slopeAcross = project(slope, normals.length);
      double[] move = point.clone();
      double[] pointAcross = project(move, normals.length);
      double steepness = MathArrays.safeNorm(slope);
      double radius = Math.sqrt(Vectors.dot(move, move) + room());
      if (steepness > noise) {
        Arrays.setAll(move, j -> -radius * slope[j] / steepness - move[j]);
        double gain = -Vectors.dot(slope, move) / shares[active.get(0)];
        double before = level;
        boolean blocked = gain > 0 && advance(move, gain);
        idle = level > before + NOISE ? 0 : idle;
        if (blocked) {
          continue;
        }
        solveMultipliers(radius, slopeAcross, steepness, pointAcross, multipliers);
      } else {
        solveMultipliers(1, slopeAcross, 0, pointAcross, multipliers);
      }
      int leaving =
          active.stream().min(Comparator.comparingDouble(i -> multipliers[i])).orElseThrow();
      if (multipliers[leaving] >= -noise * Vectors.max(multipliers)) {
        return level;
      }
      active.remove(Integer.valueOf(leaving));
    }
    throw new IllegalStateException(
        "Rounding errors kept the subproblem over a ball from converging.");
  }

  /** The best u, once {@link #maximize} has run. */
  public double[] point() {
    return point;
  }

  /** 1 − ‖u‖², cleared of the rounding that a square root would magnify. */
  private double room() {
    double room = 1 - Vectors.dot(point, point);
    return room > NOISE ? room : 0;
  }

  private void factorise() {
    normals = new double[active.size() - 1][];
    triangle = new double[normals.length][];
    for (int a = 0; a < normals.length; a++) {
      double[] normal = rows[active.get(a + 1)].clone();
      Vectors.addScaled(normal, -ratio(a), rows[active.get(0)]);
      triangle[a] = Arrays.copyOf(project(normal, a), a + 1);
      triangle[a][a] = MathArrays.safeNorm(normal);
      normals[a] = MathArrays.scale(1 / triangle[a][a], normal);
    }
  }

  private double ratio(int a) {
    return shares[active.get(a + 1)] / shares[active.get(0)];
  }

  /**
   * Gram–Schmidt, run twice for accuracy: removes a vector's components along the first normals,
   * and returns them.
   */
  private double[] project(double[] vector, int count) {
    double[] parts = new double[count];
    for (int pass = 0; pass < 2; pass++) {
      for (int a = 0; a < count; a++) {
        double part = Vectors.dot(normals[a], vector);
        Vectors.addScaled(vector, -part, normals[a]);
        parts[a] += part;
      }
    }
    return parts;
  }

  /** Makes as much of a move as the other rows allow, and tells whether one became active. */
  private boolean advance(double[] move, double gain) {
    double[] rates = new double[rows.length];
    double step = 1;
    int blocking = -1;
    for (int i = 0; i < rows.length; i++) {
      rates[i] = active.contains(i) ? 0 : Vectors.dot(rows[i], move) + shares[i] * gain;
      double slack = Math.max(0, slacks[i]);
      if (step * rates[i] > slack + OVERSHOOT) {
        step = slack / rates[i];
        blocking = i;
      }
    }
    Vectors.addScaled(point, step, move);
    Vectors.addScaled(slacks, -step, rates);
    level += step * gain;
    return blocking >= 0 && active.add(blocking);
  }

  /** Solves ofSlope × slope + ofPoint × u + Σ multiplierₐ × differenceₐ = 0 along the normals. */
  private void solveMultipliers(
      double ofSlope, double[] slope, double ofPoint, double[] u, double[] multipliers) {
    Arrays.fill(multipliers, 0);
    multipliers[active.get(0)] = ofSlope;
    for (int a = normals.length - 1; a >= 0; a--) {
      double sum = ofSlope * slope[a] + ofPoint * u[a];
      for (int b = a + 1; b < normals.length; b++) {
        sum += triangle[b][a] * multipliers[active.get(b + 1)];
      }
      multipliers[active.get(a + 1)] = -sum / triangle[a][a];
      multipliers[active.get(0)] += ratio(a) * sum / triangle[a][a];
    }
    if (active.size() == 1) {
      multipliers[active.get(0)] = 1;
    }
  }
}
