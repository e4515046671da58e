package org.mcondg.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks and looks up the names that identify methods and problems in results and in files. */
final class Names {
  private Names() {}

  static void requireDistinct(String kind, List<String> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("There is no " + kind + " to run. Give at least one.");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException(
            "Two " + kind + "s are named '" + name + "'. Rename one with named(\"…\").");
      }
    }
  }

  static int indexOf(String kind, String name, List<String> names) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "No " + kind + " is named '" + name + "'. Choose from " + String.join(", ", names) + ".");
    }
    return index;
  }
}
