package org.mcondg.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mcondg.problem.Problem;

/** The named problems. */
public final class Problems {
  private static final Map<String, Supplier<Problem>> CATALOG = catalog();

  private Problems() {}

  private static Map<String, Supplier<Problem>> catalog() {
    Map<String, Supplier<Problem>> catalog = new LinkedHashMap<>();
    catalog.put("DGO2*", Dgo2Star::problem);
    catalog.put("Toi8", Toi8::problem);
    char letter = 'a';
    for (int m : new int[] {2, 3, 5, 10}) {
      for (int n : new int[] {2, 10, 50}) {
        String name = "MGH33" + letter++;
        catalog.put(name, () -> mgh33(m, n).named(name));
      }
    }
    catalog.put("PBLHTS", Pblhts::raw);
    catalog.put("PBLHTS-coded", Pblhts::coded);
    return catalog;
  }

  /** The problem of this name. */
  public static Problem named(String name) {
    Supplier<Problem> problem = CATALOG.get(name);
    if (problem == null) {
      throw new IllegalArgumentException(
          "No problem is named '" + name + "'. Choose from " + String.join(", ", names()) + ".");
    }
    return problem.get();
  }

  /** Every name. */
  public static List<String> names() {
    return List.copyOf(CATALOG.keySet());
  }

  /** The paper's 15 problems, in the order of its tables. */
  public static List<Problem> ofPaper() {
    return names().stream().limit(15).map(Problems::named).toList();
  }

  /** MGH33 with m objectives and n variables. */
  public static Problem mgh33(int m, int n) {
    return Mgh33.problem(m, n);
  }
}
