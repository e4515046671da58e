package org.mcondg.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.mcondg.internal.Interrupts;
import org.mcondg.internal.archive.GapFiller;
import org.mcondg.internal.archive.ParetoArchive;
import org.mcondg.internal.archive.Point;
import org.mcondg.internal.linalg.Vectors;
import org.mcondg.internal.search.Mesh.Edge;

/**
 * Spreads the front's points over a mesh, for one evaluation each. Many convex combinations x = Σ
 * αₖ xₖ of neighbouring nodes compete by their predicted objectives, Σ αₖ (F(xₖ) + ½ J(xₖ)(x −
 * xₖ)), which are exact for quadratics. Only the winners are evaluated.
 */
final class Placement {
  private static final int CANDIDATES_PER_POINT = Integer.getInteger("cands", 15);
  private static final int LEAST_CANDIDATES = 1000;
  private static final int MOST_CANDIDATES = 25_000;

  private final Workspace workspace;
  private final SplittableRandom random;
  private final int m;
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final Map<Node, List<Edge>> edgesAt = new IdentityHashMap<>();

  /** J(xₖ)(xₗ − xₖ) for nodes k and l, computed when first needed. */
  private final double[][][] slopes;

  Placement(Workspace workspace, Mesh mesh) {
    this.workspace = workspace;
    random = workspace.random;
    m = workspace.evaluator.functions.m;
    nodes = mesh.nodes;
    edges = mesh.edges.stream().filter(edge -> !edge.broken).toList();
    for (Edge edge : edges) {
      Stream.of(edge.from, edge.to)
          .forEach(node -> edgesAt.computeIfAbsent(node, k -> new ArrayList<>()).add(edge));
    }
    slopes = new double[nodes.size()][nodes.size()][];
  }

  /** Fills the archive, and gives up to so many places to the widest gaps. */
  void fill(int size, int gaps) {
    if (edges.isEmpty()) {
      return;
    }
    ParetoArchive archive = workspace.archive;
    ParetoArchive planned = archive.copy();
    GapFiller offers = new GapFiller(planned, size, nodes.size());
    // A candidate holds the shares α in place of x. Copies of a point keep its array.
    Map<double[], Boolean> isCandidate = new IdentityHashMap<>();
    for (Point candidate : candidates(size)) {
      Interrupts.check();
      isCandidate.put(candidate.x, true);
      offers.offer(candidate);
    }
    offers.fill(gaps);
    Map<double[], Boolean> kept = new IdentityHashMap<>();
    planned.members.forEach(point -> kept.put(point.x, true));
    List.copyOf(archive.members).stream()
        .filter(p -> !kept.containsKey(p.x))
        .forEach(archive::evict);
    planned.members.stream()
        .filter(point -> isCandidate.containsKey(point.x))
        .sorted(Comparator.comparingDouble(point -> point.values[0]))
        .forEach(this::realise);
  }

  /** Edges are drawn in proportion to the part of the front that each spans. */
  private List<Point> candidates(int size) {
    int count =
        Math.max(
            2 * size,
            Math.max(LEAST_CANDIDATES, Math.min(MOST_CANDIDATES, CANDIDATES_PER_POINT * size)));
    double[] weights =
        edges.stream()
            .mapToDouble(edge -> m > 2 ? edge.length * edge.length : edge.length)
            .toArray();
    Arrays.parallelPrefix(weights, Double::sum);
    List<Point> candidates = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int found = Arrays.binarySearch(weights, random.nextDouble() * weights[weights.length - 1]);
      candidates.add(candidate(edges.get(found < 0 ? -found - 1 : found)));
    }
    return candidates;
  }

  /** A point on an edge, or with more objectives perhaps in a simplex of edges at one end of it. */
  private Point candidate(Edge first) {
    Node hub = random.nextBoolean() ? first.from : first.to;
    List<Edge> around = edgesAt.getOrDefault(hub, List.of());
    double[] shares = new double[nodes.size()];
    shares[nodes.indexOf(hub)] = random.nextExponential();
    double error = 0;
    Edge edge = first;
    for (int k = 1; k < m; k++) {
      shares[nodes.indexOf(edge.from == hub ? edge.to : edge.from)] += random.nextExponential();
      error = Math.max(error, edge.error);
      edge = around.get(random.nextInt(around.size()));
    }
    double sum = Vectors.sum(shares);
    Arrays.setAll(shares, k -> shares[k] / sum);
    Point candidate = new Point(shares, predict(shares), m);
    candidate.error = error;
    return candidate;
  }

  /** The prediction stays within the nodes' values, since far from quadratic it can be wild. */
  private double[] predict(double[] shares) {
    int[] used =
        java.util.stream.IntStream.range(0, shares.length).filter(k -> shares[k] > 0).toArray();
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
    for (int k = 0; k < nodes.size(); k++) {
      double share = candidate.x[k];
      total += share;
      if (share > 0) {
        double[] corner = nodes.get(k).point.x;
        x = x == null ? corner : workspace.space.between(x, corner, share / total);
      }
    }
    Point point = workspace.evaluator.evaluate(java.util.Objects.requireNonNull(x));
    point.pinned = candidate.pinned;
    if (workspace.evaluator.isFeasible(point)) {
      point.error = candidate.error;
      workspace.evaluator.offer(point);
    } else {
      workspace.repair(point);
    }
  }
}
