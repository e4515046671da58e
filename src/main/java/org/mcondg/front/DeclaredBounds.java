package org.mcondg.front;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.Structure;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.region.Box;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/**
 * The bounds that the user gave the variables, and their names, such as "t <= 10". Bound 2j is the
 * lower one of variable j, and 2j + 1 the upper. One that was not given is infinite.
 */
final class DeclaredBounds {
  private static final Pattern NAME =
      Pattern.compile("(?s)(.*?) ?([<>])= ?(-?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)");

  private final List<Variable> variables;
  private final double[] values;

  // Made on first use and shared by all designs. Threads that race make equal ones.
  private final @Nullable String[] names;
  private volatile @Nullable Map<String, Integer> positions;

  /** Takes ownership of the values. */
  DeclaredBounds(List<Variable> variables, double[] values) {
    this.variables = variables;
    this.values = values;
    names = new String[values.length];
  }

  static DeclaredBounds none(List<Variable> variables) {
    return new DeclaredBounds(
        variables,
        IntStream.range(0, 2 * variables.size())
            .mapToDouble(b -> isUpper(b) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)
            .toArray());
  }

  /** Those of a box, and the zeros of a simplex. The box round any other set is only implied. */
  static DeclaredBounds of(Problem problem) {
    DeclaredBounds bounds = none(problem.variables());
    Region region = Structure.declaredRegion(problem);
    for (int j = 0; j < problem.n(); j++) {
      if (region instanceof Box box) {
        bounds.values[2 * j] = box.lower(j);
        bounds.values[2 * j + 1] = box.upper(j);
      } else if (region instanceof Simplex) {
        bounds.values[2 * j] = 0;
      }
    }
    return bounds;
  }

  static boolean isUpper(int bound) {
    return bound % 2 == 1;
  }

  /** Those that were given. */
  IntStream all() {
    return IntStream.range(0, values.length).filter(bound -> Double.isFinite(values[bound]));
  }

  double value(int bound) {
    return values[bound];
  }

  String name(int bound) {
    String name = names[bound];
    if (name == null) {
      String number = Double.toString(values[bound] + 0.0).replace(".0E", "E").replace('E', 'e');
      name =
          variables.get(bound / 2).name()
              + (isUpper(bound) ? " <= " : " >= ")
              + (number.endsWith(".0") ? number.substring(0, number.length() - 2) : number);
      names[bound] = name;
    }
    return name;
  }

  /** The bound with this name, however its number is spelt. */
  OptionalInt find(String name) {
    Matcher parts = NAME.matcher(name);
    Integer j = parts.matches() ? positions().get(parts.group(1)) : null;
    if (j == null) {
      return OptionalInt.empty();
    }
    int bound = 2 * j + (parts.group(2).equals("<") ? 1 : 0);
    return values[bound] == Double.parseDouble(parts.group(3))
        ? OptionalInt.of(bound)
        : OptionalInt.empty();
  }

  private Map<String, Integer> positions() {
    Map<String, Integer> known = positions;
    if (known == null) {
      known = new HashMap<>();
      for (Variable variable : variables) {
        known.put(variable.name(), known.size());
      }
      positions = known;
    }
    return known;
  }
}
