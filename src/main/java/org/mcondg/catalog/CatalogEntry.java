package org.mcondg.catalog;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Problem;

/** What the catalogue knows of one named problem. */
public final class CatalogEntry {
  /** The largest m × n: formulas take a few hundred bytes for each entry of the Jacobian. */
  private static final long MAX_ENTRIES = 1_000_000;

  /** A sum over more variables could pass the limit on the length of a formula. */
  private static final int MAX_VARIABLES = 20_000;

  private record Scaling(Sizes sizes, BiFunction<Integer, Integer, Problem> atSize) {}

  private final String name;
  private final String source;
  private final boolean convex;
  private final String note;
  private final Supplier<Problem> usual;
  private final @Nullable Scaling scaling;

  private CatalogEntry(
      String name,
      String source,
      boolean convex,
      String note,
      Supplier<Problem> usual,
      @Nullable Scaling scaling) {
    this.name = name;
    this.source = source;
    this.convex = convex;
    this.note = note;
    this.usual = usual;
    this.scaling = scaling;
  }

  static CatalogEntry fixed(String name, String source, Supplier<Problem> problem) {
    return new CatalogEntry(name, source, false, "", problem, null);
  }

  /** A problem of many sizes, of which (m, n) is the usual one. */
  static CatalogEntry scaled(
      String name,
      String source,
      int m,
      int n,
      Sizes sizes,
      BiFunction<Integer, Integer, Problem> atSize) {
    return new CatalogEntry(
        name, source, false, "", () -> atSize.apply(m, n), new Scaling(sizes, atSize));
  }

  CatalogEntry asConvex() {
    return new CatalogEntry(name, source, true, note, usual, scaling);
  }

  CatalogEntry noting(String remark) {
    return new CatalogEntry(name, source, convex, remark, usual, scaling);
  }

  /** The name that {@link Problems#named(String)} takes. */
  public String name() {
    return name;
  }

  /** The authors and year of the publication that the formulas come from. */
  public String source() {
    return source;
  }

  /**
   * Whether every objective is convex over the box (concave, if it is maximised), so that each
   * stationary point is weakly Pareto optimal. It is false if a constraint is not convex.
   */
  public boolean convex() {
    return convex;
  }

  /**
   * What is special about the front, and where this version departs from its source. It may be
   * empty.
   */
  public String note() {
    return note;
  }

  /** Whether it comes in more than one size. */
  public boolean scalable() {
    return scaling != null;
  }

  /** The numbers of objectives and variables that it can have, such as "m = 2, n ≥ 2". */
  public String sizes() {
    return allowed().rule();
  }

  /** The problem at its usual size. */
  public Problem problem() {
    return usual.get().named(name);
  }

  Problem problem(int m, int n) {
    Sizes sizes = allowed();
    String asked = "m = " + m + ", n = " + n;
    if (!sizes.test().test(m, n)) {
      throw new IllegalArgumentException(
          name + " is not defined for " + asked + ". It needs " + sizes.rule() + ".");
    }
    if ((long) m * n > MAX_ENTRIES || n > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          name
              + " is too large with "
              + asked
              + ". Keep n within "
              + MAX_VARIABLES
              + " and m × n within "
              + MAX_ENTRIES
              + ".");
    }
    return scaling == null
        ? problem()
        : scaling.atSize().apply(m, n).named(name + "(" + m + ", " + n + ")");
  }

  Sizes allowed() {
    if (scaling != null) {
      return scaling.sizes();
    }
    Problem only = usual.get();
    return Sizes.only(only.m(), only.n());
  }

  @Override
  public String toString() {
    return name + " (" + source + "): " + (convex ? "convex, " : "nonconvex, ") + sizes();
  }
}
