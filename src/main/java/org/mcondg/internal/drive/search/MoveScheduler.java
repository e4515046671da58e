package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Adaptive operator selection by probability matching: shares the budget among moves by the
 * hypervolume that each has lately gained for its cost. Each also has a fixed share, so none is
 * starved.
 */
final class MoveScheduler {
  /** The total weight that follows the moves' gains. Their fixed shares add up to about 1. */
  private static final double MERIT = 2;

  /** The factor by which past gains and costs are discounted after each round. */
  private static final double MEMORY = 0.8;

  private final List<Move> moves = new ArrayList<>();

  /** A way to find points, with its recent gains and costs. */
  static final class Move {
    final Runnable action;
    private final double ownShare;
    private double share;
    private double debt;
    private double freshGain;
    private double gain;
    private double cost;

    private Move(Runnable action, double ownShare) {
      this.action = action;
      this.ownShare = ownShare;
      share = ownShare;
    }

    void record(long spent, double gained) {
      debt += spent;
      cost += spent;
      freshGain += gained;
    }

    private double rate() {
      return cost > 0 ? gain / cost : 0;
    }
  }

  /** Adds a move, with the share of the budget that it gets whatever it gains. */
  MoveScheduler with(double ownShare, Runnable action) {
    moves.add(new Move(action, ownShare));
    return this;
  }

  /**
   * The next move, by weighted fair queueing. Each move pays off its last cost at a rate equal to
   * its share, and the first to be free of debt runs.
   */
  Move next() {
    Move next = moves.get(0);
    for (Move move : moves) {
      next = move.debt / move.share < next.debt / next.share ? move : next;
    }
    double elapsed = next.debt / next.share;
    for (Move move : moves) {
      move.debt -= elapsed * move.share;
    }
    return next;
  }

  /**
   * Updates the shares. Each round's gains are first normalised to sum to 1, since they shrink by
   * orders of magnitude during a search.
   */
  void endRound() {
    double total = moves.stream().mapToDouble(move -> move.freshGain).sum();
    for (Move move : moves) {
      move.gain += total > 0 ? move.freshGain / total : 0;
      move.freshGain = 0;
    }
    double rates = moves.stream().mapToDouble(Move::rate).sum();
    for (Move move : moves) {
      move.share = move.ownShare + (rates > 0 ? MERIT * move.rate() / rates : 0);
      move.gain *= MEMORY;
      move.cost *= MEMORY;
    }
  }
}
