package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.List;
import org.mcondg.internal.drive.archive.Point;

/**
 * Solved points of the front, and edges between neighbours. Two nodes are neighbours unless a third
 * sees them at a wide angle (a β-skeleton), which needs no triangulation and so serves any number
 * of objectives. Distances are between scaled objectives, projected onto the plane normal to (1, …,
 * 1).
 */
final class Mesh {
  /** A little over a right angle, so that some edge crosses every hole between the nodes. */
  private static final double WIDEST_COSINE = -0.2;

  final List<Node> nodes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();

  /** The segment between the variables of two nodes. */
  static final class Edge {
    final Node from;
    final Node to;
    final double length;

    /** An estimate of how far its middle lies behind the front. */
    double error;

    boolean bisected;

    /** Whether it crosses a gap between two pieces of the front. */
    boolean broken;

    Edge(Node from, Node to, double length, double error) {
      this.from = from;
      this.to = to;
      this.length = length;
      this.error = error;
    }

    Node other(Node end) {
      return end == from ? to : from;
    }
  }

  static double squaredDistance(Point a, Point b) {
    double along = 0;
    for (int i = 0; i < a.scaled.length; i++) {
      along += a.scaled[i] - b.scaled[i];
    }
    return Math.max(0, a.squaredDistance(b) - along * along / a.scaled.length);
  }

  /** The distance from a point to the nearest node. */
  double clearance(Point point) {
    return Math.sqrt(
        nodes.stream()
            .mapToDouble(node -> squaredDistance(node.point, point))
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * Adds a node. The error of interpolation falls as the fourth power of the length where the
   * Pareto set is smooth, and more slowly where constraints become active, so the third power is
   * assumed.
   *
   * @param errorOverCube the error of an edge near the node, over its length cubed
   */
  void add(Node node, double errorOverCube) {
    edges.removeIf(edge -> separates(node, edge.from, edge.to));
    for (Node other : nodes) {
      if (nodes.stream().noneMatch(third -> separates(third, node, other))) {
        double length = Math.sqrt(squaredDistance(node.point, other.point));
        edges.add(new Edge(node, other, length, errorOverCube * length * length * length));
      }
    }
    nodes.add(node);
  }

  private static boolean separates(Node third, Node a, Node b) {
    double toA = squaredDistance(third.point, a.point);
    double toB = squaredDistance(third.point, b.point);
    return toA + toB - 2 * WIDEST_COSINE * Math.sqrt(toA * toB) < squaredDistance(a.point, b.point);
  }
}
