package org.mcondg.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mcondg.internal.base.Spelling;
import org.mcondg.problem.Problem;

/**
 * The named problems.
 *
 * <pre>{@code
 * Problem usual = Problems.named("ZDT1");
 * Problem larger = Problems.named("DTLZ2", 5, 14); // 5 objectives, 14 variables
 * }</pre>
 */
public final class Problems {
  /** At these limits the names of the variables take about 100 MB, and one Jacobian 800 MB. */
  private static final int MGH33_MAX_SIDE = 1_000_000;

  private static final long MGH33_MAX_ENTRIES = 100_000_000;

  private static final List<CatalogEntry> PAPER = PaperProblems.tabled();

  private static final List<CatalogEntry> DISTINCT =
      Stream.of(
              List.of(
                  PaperProblems.DGO2,
                  PaperProblems.TOI8,
                  PaperProblems.PBLHTS_CODED,
                  PaperProblems.MGH33),
              ConvexProblems.entries(),
              NonconvexProblems.entries(),
              ScalableProblems.entries(),
              Zdt.entries(),
              Dtlz.entries())
          .flatMap(List::stream)
          .toList();

  private static final List<CatalogEntry> ALL =
      Stream.concat(PAPER.stream(), DISTINCT.stream()).distinct().toList();

  private static final List<CatalogEntry> CONSTRAINED =
      Stream.of(
              ConstrainedProblems.classic(),
              EngineeringProblems.entries(),
              ConstrainedProblems.narrow())
          .flatMap(List::stream)
          .toList();

  private static final List<CatalogEntry> LOADABLE =
      Stream.concat(ALL.stream(), CONSTRAINED.stream()).toList();

  private Problems() {}

  /** The problem of this name, in any letter case, at its usual size. */
  public static Problem named(String name) {
    return entry(name).problem();
  }

  /**
   * The problem of this name with m objectives and n variables.
   *
   * @throws IllegalArgumentException unless {@link CatalogEntry#sizes} allows them
   */
  public static Problem named(String name, int m, int n) {
    return entry(name).problem(m, n);
  }

  /** The name of every problem over a box, the paper's first. See also {@link #constrained}. */
  public static List<String> names() {
    return ALL.stream().map(CatalogEntry::name).toList();
  }

  /** What is known of the problem of this name, in any letter case. */
  public static CatalogEntry entry(String name) {
    return LOADABLE.stream()
        .filter(entry -> entry.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  /** An entry for each of the {@link #names}. */
  public static List<CatalogEntry> entries() {
    return ALL;
  }

  /**
   * Each problem over a box once, so that none counts twice in a benchmark: MGH33 stands for
   * MGH33a…l, and PBLHTS-coded for PBLHTS.
   */
  public static List<Problem> distinct() {
    return DISTINCT.stream().map(CatalogEntry::problem).toList();
  }

  /** The problems with constraints, which {@link #named} loads too, but no other list holds. */
  public static List<Problem> constrained() {
    return CONSTRAINED.stream().map(CatalogEntry::problem).toList();
  }

  /** The paper's 15 problems, in the order of its tables. */
  public static List<Problem> ofPaper() {
    return PAPER.stream().map(CatalogEntry::problem).toList();
  }

  /**
   * MGH33 with m objectives and n variables, at sizes far beyond those that {@link #named} allows.
   */
  public static Problem mgh33(int m, int n) {
    if (Math.max(m, n) > MGH33_MAX_SIDE || (long) m * n > MGH33_MAX_ENTRIES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "MGH33 is too large with m = %d, n = %d. Keep each within %d and m × n within %d.",
              m,
              n,
              MGH33_MAX_SIDE,
              MGH33_MAX_ENTRIES));
    }
    return Mgh33.problem(m, n);
  }

  private static IllegalArgumentException unknown(String name) {
    List<String> names = LOADABLE.stream().map(CatalogEntry::name).toList();
    String hint = Spelling.nearest(name.strip(), names).map(Spelling::suggestion).orElse("");
    return new IllegalArgumentException(
        "No problem is named '"
            + name
            + "'."
            + hint
            + " Choose from "
            + String.join(", ", names)
            + ".");
  }
}
