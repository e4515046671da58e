package org.mcondg.internal.form.formula;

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
import org.mcondg.internal.base.Spelling;

/** The names that formulas may use, and the messages for unknown ones. */
public final class Scope {
  private static final Map<String, Double> CONSTANTS =
      Collections.unmodifiableMap(new TreeMap<>(Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E)));
  private static final Map<String, Operation> FUNCTIONS = functions();

  /** How many of the user's names a message lists. */
  private static final int LISTED = 12;

  private final ExpressionGraph graph;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();

  /** The nodes by the Unicode normal form of their names, since µ and μ look the same. */
  private final Map<String, Integer> lookalikes = new HashMap<>();

  /** A scope that names the first inputs of a graph. */
  public Scope(ExpressionGraph graph, List<String> variables) {
    this.graph = graph;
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

  ExpressionGraph graph() {
    return graph;
  }

  /** Gives a node a name, unless the name is taken; tells whether it was free. */
  public boolean bind(String name, int node) {
    lookalikes.putIfAbsent(Spelling.normal(name), node);
    return nodes.putIfAbsent(name, node) == null;
  }

  /** The node of this name. The user's names come before pi and e. */
  @Nullable Integer node(String name) {
    Integer node =
        nodes.containsKey(name) ? nodes.get(name) : lookalikes.get(Spelling.normal(name));
    Double constant = CONSTANTS.get(name);
    if (node == null && constant != null) {
      return graph.constant(constant);
    }
    return node;
  }

  /** Whether this is the name of a built-in constant, such as pi. */
  public static boolean isConstant(String name) {
    return CONSTANTS.containsKey(name);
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
            .or(() -> Spelling.nearest(name, nodes.keySet()).map(Scope::written))
            .or(() -> Spelling.nearest(name, CONSTANTS.keySet()))
            .map(Spelling::suggestion)
            .orElse("")
        + " The names so far are "
        + known
        + (nodes.size() > LISTED ? ", ..." : ".");
  }

  static String unknownFunction(String name) {
    return "the function '"
        + name
        + "' is unknown."
        + Spelling.nearest(name, FUNCTIONS.keySet()).map(Spelling::suggestion).orElse("")
        + " The functions are "
        + String.join(", ", FUNCTIONS.keySet())
        + ".";
  }

  private static String written(String name) {
    return Lexer.isPlainName(name) ? name : "`" + name + "`";
  }

  /** Suggests x*y for the unknown name xy. */
  private Optional<String> asProduct(String name) {
    return nodes.keySet().stream()
        .filter(
            first -> name.startsWith(first) && nodes.containsKey(name.substring(first.length())))
        .map(first -> first + "*" + name.substring(first.length()))
        .findFirst();
  }

  /** Any name as a formula must write it: between backticks, with its own ones doubled. */
  public static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
