package org.mcondg.problem;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that formulas may use, and what to say of one that they may not. */
final class Scope {
  private static final Map<String, Double> CONSTANTS =
      Collections.unmodifiableMap(new TreeMap<>(Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E)));
  private static final Map<String, Operation> FUNCTIONS = functions();

  /** How many of the user's names a message lists. */
  private static final int LISTED = 12;

  private final Graph graph;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();

  /** The same by normal form, as µ and μ, or é and e with an accent, cannot be told apart. */
  private final Map<String, Integer> lookalikes = new HashMap<>();

  Scope(List<String> variables) {
    graph = new Graph(variables.size());
    for (int j = 0; j < variables.size(); j++) {
      bind(variables.get(j), j);
    }
  }

  private static Map<String, Operation> functions() {
    Map<String, Operation> functions = new TreeMap<>();
    for (Operation operation : Operation.values()) {
      if (operation.compareTo(Operation.POWER) > 0) {
        functions.put(operation.name().toLowerCase(Locale.ROOT), operation);
      }
    }
    functions.put("pow", Operation.POWER);
    functions.put("ln", Operation.LOG);
    functions.put("arcsin", Operation.ASIN);
    functions.put("arccos", Operation.ACOS);
    functions.put("arctan", Operation.ATAN);
    return Collections.unmodifiableMap(functions);
  }

  Graph graph() {
    return graph;
  }

  /** Gives a node a name, unless the name is taken; tells whether it was free. */
  boolean bind(String name, int node) {
    lookalikes.putIfAbsent(normal(name), node);
    return nodes.putIfAbsent(name, node) == null;
  }

  /** The node of this name. The user's names come before pi and e. */
  @Nullable Integer node(String name) {
    Integer node = nodes.containsKey(name) ? nodes.get(name) : lookalikes.get(normal(name));
    Double constant = CONSTANTS.get(name);
    if (node == null && constant != null) {
      return graph.constant(constant);
    }
    return node;
  }

  static @Nullable Operation function(String name) {
    return FUNCTIONS.get(name);
  }

  String unknownName(String name) {
    if (FUNCTIONS.containsKey(name)) {
      return "'" + name + "' is a function. Write " + name + "(...).";
    }
    String known =
        nodes.keySet().stream().limit(LISTED).map(Scope::written).collect(Collectors.joining(", "));
    return "the name '"
        + name
        + "' is unknown."
        + asProduct(name)
            .or(() -> nearest(name, nodes.keySet()).map(Scope::written))
            .or(() -> nearest(name, CONSTANTS.keySet()))
            .map(Scope::suggestion)
            .orElse("")
        + " The names so far are "
        + known
        + (nodes.size() > LISTED ? ", ..." : ".");
  }

  static String unknownFunction(String name) {
    return "the function '"
        + name
        + "' is unknown."
        + nearest(name, FUNCTIONS.keySet()).map(Scope::suggestion).orElse("")
        + " The functions are "
        + String.join(", ", FUNCTIONS.keySet())
        + ".";
  }

  private static String suggestion(String text) {
    return " Did you mean '" + text + "'?";
  }

  private static String written(String name) {
    return Lexer.isPlainName(name) ? name : "`" + name + "`";
  }

  /** Reads xy as x*y. */
  private Optional<String> asProduct(String name) {
    return nodes.keySet().stream()
        .filter(
            first -> name.startsWith(first) && nodes.containsKey(name.substring(first.length())))
        .map(first -> first + "*" + name.substring(first.length()))
        .findFirst();
  }

  /** The candidate that the fewest slips of the hand would turn into this name, if they are few. */
  static Optional<String> nearest(String name, Collection<String> candidates) {
    String typed = normal(name).toLowerCase(Locale.ROOT);
    int allowed = typed.length() < 2 ? 0 : typed.length() < 5 ? 1 : 2;
    String nearest = null;
    for (String candidate : candidates) {
      String meant = normal(candidate).toLowerCase(Locale.ROOT);
      if (Math.abs(meant.length() - typed.length()) <= allowed) {
        int slips = meant.length() > 100 ? Integer.MAX_VALUE : slips(typed, meant);
        if (slips <= allowed) {
          nearest = candidate;
          allowed = slips - 1;
        }
      }
    }
    // A name such as "flow rate" is read only as far as its space.
    return Optional.ofNullable(nearest)
        .or(() -> candidates.stream().filter(c -> c.startsWith(name)).findFirst());
  }

  /** The edit distance, in which swapping two neighbours counts once. */
  private static int slips(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }
}
