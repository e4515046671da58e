package org.mcondg.front;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares the budget among moves by the hypervolume that each has lately gained for its cost. Each
 * keeps a least share, so exploring never stops.
 */
final class Portfolio {
  /** The part of the budget that is shared equally. */
  private static final double EQUAL = Double.parseDouble(System.getProperty("equal", "0.3"));

  /** How much of its record a move keeps from one round to the next. */
  private static final double MEMORY = Double.parseDouble(System.getProperty("memory", "0.8"));

  private final List<Move> moves = new ArrayList<>();

  /** A way to find points, and its record. */
  static final class Move {
    final Runnable action;
    private double share = 1;
    private double debt;
    private double freshGain;
    private double gain;
    private double cost;
    long total;

    private Move(Runnable action) {
      this.action = action;
    }

    void record(long spent, double gained) {
      debt += spent;
      cost += spent;
      total += spent;
      freshGain += gained;
    }

    private double rate() {
      return cost > 0 ? gain / cost : 0;
    }
  }

  void add(Runnable action) {
    moves.add(new Move(action));
  }

  /** The move that is furthest behind its share. */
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
      move.share = EQUAL / moves.size() + (rates > 0 ? (1 - EQUAL) * move.rate() / rates : 0);
      move.gain *= MEMORY;
      move.cost *= MEMORY;
    }
  }
}
