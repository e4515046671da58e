package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.fixed;
import static org.mcondg.catalog.CatalogEntry.scaled;

import java.util.ArrayList;
import java.util.List;

/** The entries of the paper's problems, whose gradients are coded directly, for speed. */
final class PaperProblems {
  private static final String GAO = "Gao et al. 2020";

  static final CatalogEntry DGO2 =
      fixed("DGO2*", "Chen, Zhao, Tang and Yang, after Huband et al. 2006", Dgo2Star::problem)
          .asConvex()
          .noting("DGO2 with f1 shifted and a smaller box.");

  static final CatalogEntry TOI8 = fixed("Toi8", Citations.TOINT, Toi8::problem).asConvex();

  static final CatalogEntry MGH33 =
      scaled(
              "MGH33",
              Citations.MGH,
              4,
              10,
              new Sizes("m ≥ 1, n ≥ 1", (m, n) -> m >= 1 && n >= 1),
              Mgh33::problem)
          .asConvex()
          .noting("The front is a curve at every m.");

  static final CatalogEntry PBLHTS_CODED =
      fixed("PBLHTS-coded", GAO, Pblhts::coded)
          .noting("A thermal store, with variables coded to [-1, 1], which gives physical values.");

  private PaperProblems() {}

  /** The 15 problems of the paper's tables, in their order. */
  static List<CatalogEntry> tabled() {
    List<CatalogEntry> entries = new ArrayList<>(List.of(DGO2, TOI8));
    char letter = 'a';
    for (int m : new int[] {2, 3, 5, 10}) {
      for (int n : new int[] {2, 10, 50}) {
        entries.add(
            fixed("MGH33" + letter++, Citations.MGH, () -> Mgh33.problem(m, n))
                .asConvex()
                .noting("One of the paper's sizes of MGH33."));
      }
    }
    entries.add(
        fixed("PBLHTS", GAO, Pblhts::raw)
            .noting("A thermal store, with raw values in its polynomials, as the paper ran it."));
    return List.copyOf(entries);
  }
}
