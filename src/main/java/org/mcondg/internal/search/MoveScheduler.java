package org.mcondg.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares the budget among moves by the hypervolume that each has lately gained for its cost. Each
 * also has a share of its own, so exploring never stops.
 */
final class MoveScheduler {
  /** What is shared out by merit, beside the moves' own shares. */
  private static final double MERIT = 2;

  /** How much of its record a move keeps from one round to the next. */
  private static final double MEMORY = 0.8;

  private final List<Move> moves = new ArrayList<>();

  /** A way to find points, and its record. */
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

  /** Weighted fair queueing: the move whose last cost, over its share, runs out first. */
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

  /** Gains shrink by orders of magnitude during a search, so each round's count as shares of 1. */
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
