package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.archive.GapFiller;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.Mesh.Edge;

/**
 * Spreads the front's points over a mesh, for one evaluation each. Many convex combinations x = Σ
 * αₖ xₖ of neighbouring nodes compete by their predicted objectives, Σ αₖ (F(xₖ) + ½ J(xₖ)(x −
 * xₖ)), which are exact for quadratics. Only the winners are evaluated.
 */
final class Placement {
  private static final int CANDIDATES_PER_POINT = 10;
  private static final int MOST_CANDIDATES = 12_000;

  /** The most that a variation adds to one coefficient αₖ. */
  private static final double SPREAD = 1;

  private final Workspace workspace;
  private final SplittableRandom random;
  private final int m;
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final IdentityHashMap<Node, List<Edge>> edgesAt = new IdentityHashMap<>();

  /** J(xₖ)(xₗ − xₖ) for nodes k and l, computed when first needed. */
  private final double[][][] slopes;

  Placement(Workspace workspace, Mesh mesh) {
    this.workspace = workspace;
    random = workspace.random;
    m = workspace.form.m;
    nodes = mesh.nodes;
    edges = mesh.edges.stream().filter(edge -> !edge.broken).toList();
    for (Edge edge : edges) {
      Stream.of(edge.from, edge.to)
          .forEach(node -> edgesAt.computeIfAbsent(node, k -> new ArrayList<>()).add(edge));
    }
    slopes = new double[nodes.size()][nodes.size()][];
  }

  /** Fills an archive of this size. */
  void fill(int size) {
    if (edges.isEmpty()) {
      return;
    }
    ParetoArchive archive = workspace.archive;
    Set<double[]> designs = arrays(archive.members);
    List<Point> planned = plan(size, designs);
    Set<double[]> kept = arrays(planned);
    List.copyOf(archive.members).stream().filter(p -> !kept.contains(p.x)).forEach(archive::evict);
    planned.stream()
        .filter(point -> !designs.contains(point.x))
        .sorted(Comparator.comparingDouble(point -> point.values[0]))
        .forEach(this::realise);
  }

  /** Copies of a point keep its array x, which therefore identifies it. */
  private static Set<double[]> arrays(List<Point> points) {
    Set<double[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
    points.forEach(point -> arrays.add(point.x));
    return arrays;
  }

  /**
   * Lets random candidates compete with the designs, and then variations of the winners. A
   * candidate holds its shares α in place of x.
   */
  private List<Point> plan(int size, Set<double[]> designs) {
    ParetoArchive planned = workspace.archive.copy();
    GapFiller offers = new GapFiller(planned, size, nodes.size());
    int count =
        Math.max(2 * size, Math.min(MOST_CANDIDATES, CANDIDATES_PER_POINT * Math.max(100, size)));
    // Edges are drawn in proportion to the part of the front that each spans.
    double[] weights =
        edges.stream()
            .mapToDouble(edge -> m > 2 ? edge.length * edge.length : edge.length)
            .toArray();
    Arrays.parallelPrefix(weights, Double::sum);
    for (int k = 0; k < 2 * count; k++) {
      Interrupts.check();
      Point winner = planned.members.get(random.nextInt(planned.members.size()));
      int found = Arrays.binarySearch(weights, random.nextDouble() * weights[weights.length - 1]);
      offers.offer(
          k < count || designs.contains(winner.x)
              ? candidate(edges.get(found < 0 ? -found - 1 : found))
              : variation(winner));
    }
    offers.fill(0);
    return planned.members;
  }

  private Point variation(Point winner) {
    double spread = Math.scalb(SPREAD, -random.nextInt(5));
    double[] shares = winner.x.clone();
    Arrays.setAll(shares, k -> shares[k] > 0 ? shares[k] + spread * random.nextDouble() : 0);
    return candidate(shares, winner.error);
  }

  /** A point on an edge, or with more objectives in a simplex that a random walk from it spans. */
  private Point candidate(Edge first) {
    double[] shares = new double[nodes.size()];
    Node node = random.nextBoolean() ? first.from : first.to;
    shares[nodes.indexOf(first.other(node))] = random.nextExponential();
    shares[nodes.indexOf(node)] = random.nextExponential();
    double error = first.error;
    for (int k = 2; k < m; k++) {
      List<Edge> around = edgesAt.getOrDefault(node, List.of());
      Edge edge = around.get(random.nextInt(around.size()));
      node = edge.other(node);
      shares[nodes.indexOf(node)] += random.nextExponential();
      error = Math.max(error, edge.error);
    }
    return candidate(shares, error);
  }

  private Point candidate(double[] shares, double error) {
    double sum = Vectors.sum(shares);
    Arrays.setAll(shares, k -> shares[k] / sum);
    double inherited = 0;
    for (int k = 0; k < shares.length; k++) {
      inherited += shares[k] > 0 ? shares[k] * nodes.get(k).point.error : 0;
    }
    Point candidate = new Point(shares, predict(shares), m);
    candidate.error = Math.max(error, inherited);
    return candidate;
  }

  /** The prediction stays within the nodes' values, since far from quadratic it can be wild. */
  private double[] predict(double[] shares) {
    int[] used = IntStream.range(0, shares.length).filter(k -> shares[k] > 0).toArray();
    double[] values = new double[m];
    for (int i = 0; i < m; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int k : used) {
        double value = nodes.get(k).point.values[i];
        least = Math.min(least, value);
        for (int l : used) {
          value += l == k ? 0 : shares[l] * slope(k, l)[i] / 2;
        }
        values[i] += shares[k] * value;
      }
      values[i] = Math.max(least, values[i]);
    }
    return values;
  }

  private double[] slope(int k, int l) {
    if (slopes[k][l] == null) {
      double[] step = nodes.get(l).z.clone();
      Vectors.addScaled(step, -1, nodes.get(k).z);
      slopes[k][l] = new double[m];
      Vectors.times(nodes.get(k).gradients, step, slopes[k][l]);
    }
    return slopes[k][l];
  }

  /** Curved constraints can leave a combination infeasible, and then the solver corrects it. */
  private void realise(Point candidate) {
    double[] x = null;
    double total = 0;
    double[] weights = new double[m];
    for (int k = 0; k < nodes.size(); k++) {
      double share = candidate.x[k];
      total += share;
      if (share > 0) {
        double[] normal = Arrays.copyOf(nodes.get(k).multipliers, m);
        Vectors.addScaled(
            weights, share / Vectors.dot(normal, workspace.archive.scaling.range), normal);
        double[] corner = nodes.get(k).point.x;
        x = x == null ? corner : workspace.space.between(x, corner, share / total);
      }
    }
    Point point = workspace.evaluate(Objects.requireNonNull(x));
    point.pinned = candidate.pinned;
    if (workspace.isFeasible(point)) {
      point.error = candidate.error;
      point.weights = weights;
      workspace.gapFiller.offer(point);
    } else {
      workspace.repair(point);
    }
  }
}
