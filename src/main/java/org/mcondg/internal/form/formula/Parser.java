package org.mcondg.internal.form.formula;

import java.util.ArrayList;
import java.util.List;
import org.mcondg.internal.form.formula.Lexer.Kind;
import org.mcondg.internal.form.formula.Lexer.Token;

/**
 * Turns a formula into nodes of a graph, by recursive descent. A long sum or product is read in a
 * loop, so only nesting uses the stack.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed | superscript]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
  /** The deepest nesting of brackets, signs and exponents. */
  private static final int MAX_NESTING = 200;

  /** The constraint that a node is at most 0, or equal to 0, with the text that states it. */
  public record Comparison(int node, boolean equality, String text) {}

  private final Lexer lexer;
  private final Scope scope;
  private final ExpressionGraph graph;
  private final boolean constraint;
  private int nesting;

  private Parser(Lexer lexer, Scope scope, boolean constraint) {
    this.lexer = lexer;
    this.scope = scope;
    this.constraint = constraint;
    graph = scope.graph();
  }

  /** The node of a formula. The subject, such as "objective 'cost'", is for messages. */
  public static int formula(String subject, String text, Scope scope) {
    Parser parser = new Parser(new Lexer(subject, text), scope, false);
    int node = parser.sum();
    parser.expect(Kind.END);
    return node;
  }

  /** The comparisons in a constraint: one, or more for a chain like 0 ≤ x + y ≤ 1. */
  public static List<Comparison> constraint(String subject, String text, Scope scope) {
    return new Parser(new Lexer(subject, text), scope, true).comparisons();
  }

  private List<Comparison> comparisons() {
    List<Comparison> comparisons = new ArrayList<>();
    Token leftStart = lexer.peek();
    int left = sum();
    while (lexer.at(Kind.AT_MOST) || lexer.at(Kind.AT_LEAST) || lexer.at(Kind.EQUALS)) {
      Token relation = lexer.take();
      Token rightStart = lexer.peek();
      int right = sum();
      int difference =
          relation.kind() == Kind.AT_LEAST
              ? apply(relation, Operation.SUBTRACT, right, left)
              : apply(relation, Operation.SUBTRACT, left, right);
      if (graph.isConstant(difference)) {
        throw lexer.error(relation, "neither side has a variable. Remove the comparison.");
      }
      comparisons.add(
          new Comparison(difference, relation.kind() == Kind.EQUALS, lexer.textFrom(leftStart)));
      leftStart = rightStart;
      left = right;
    }
    expect(Kind.END);
    if (comparisons.isEmpty()) {
      throw lexer.error(lexer.peek(), "nothing is compared. Add <=, >= or = and another side.");
    }
    return comparisons;
  }

  private int sum() {
    int node = product();
    while (lexer.at(Kind.PLUS) || lexer.at(Kind.MINUS)) {
      Token sign = lexer.take();
      node =
          apply(
              sign, sign.kind() == Kind.PLUS ? Operation.ADD : Operation.SUBTRACT, node, product());
    }
    return node;
  }

  private int product() {
    int node = signed();
    while (lexer.at(Kind.TIMES) || lexer.at(Kind.OVER)) {
      Token sign = lexer.take();
      node =
          apply(
              sign,
              sign.kind() == Kind.TIMES ? Operation.MULTIPLY : Operation.DIVIDE,
              node,
              signed());
    }
    return node;
  }

  private int signed() {
    if (nesting++ > MAX_NESTING) {
      throw lexer.error(
          lexer.last(),
          "the nesting of brackets, signs and exponents passes the limit of "
              + MAX_NESTING
              + ". Name inner parts with define(name, formula).");
    }
    int node;
    if (lexer.at(Kind.PLUS) || lexer.at(Kind.MINUS)) {
      Token sign = lexer.take();
      node = signed();
      if (sign.kind() == Kind.MINUS) {
        node = apply(sign, Operation.MULTIPLY, graph.constant(-1), node);
      }
    } else {
      node = atom();
      if (lexer.at(Kind.POWER) || lexer.at(Kind.SUPERSCRIPT)) {
        Token power = lexer.take();
        node =
            apply(
                power,
                Operation.POWER,
                node,
                power.kind() == Kind.POWER ? signed() : number(power));
      }
    }
    nesting--;
    return node;
  }

  private int atom() {
    Token token = lexer.take();
    return switch (token.kind()) {
      case NUMBER -> number(token);
      case NAME -> lexer.at(Kind.OPEN) ? call(token) : name(token);
      case OPEN -> {
        int node = sum();
        close(token);
        yield node;
      }
      default ->
          throw lexer.error(
              token,
              (token.kind() == Kind.END ? "the formula ends" : "'" + token.text() + "' stands")
                  + " where a number, a name or '(' is expected.");
    };
  }

  private int number(Token token) {
    double value = token.number();
    if (Double.isInfinite(value)) {
      throw lexer.error(token, "this number is too large; the largest is about 1.8e308.");
    }
    return graph.constant(value);
  }

  private int name(Token token) {
    Integer node = scope.node(token.name());
    if (node == null) {
      throw lexer.error(token, scope.unknownName(token.name()));
    }
    return checked(token, node);
  }

  private int call(Token name) {
    Operation function = Scope.function(name.name());
    if (function == null) {
      if (scope.node(name.name()) == null) {
        throw lexer.error(name, Scope.unknownFunction(name.name()));
      }
      throw unexpected();
    }
    Token open = lexer.take();
    List<Integer> arguments = new ArrayList<>(List.of(sum()));
    while (lexer.at(Kind.COMMA)) {
      lexer.take();
      arguments.add(sum());
    }
    close(open);
    boolean many = function == Operation.MIN || function == Operation.MAX;
    int wanted = function.isBinary() ? 2 : 1;
    if (many ? arguments.size() < wanted : arguments.size() != wanted) {
      String takes = many ? "2 or more arguments" : wanted == 2 ? "2 arguments" : "1 argument";
      throw lexer.error(
          name, name.text() + " takes " + takes + ", but has " + arguments.size() + ".");
    }
    int node = arguments.get(0);
    for (int argument : arguments.subList(wanted - 1, arguments.size())) {
      node = apply(name, function, node, argument);
    }
    return node;
  }

  private void close(Token open) {
    if (lexer.at(Kind.END)) {
      throw lexer.error(open, "this '(' is never closed. Add a ')'.");
    }
    expect(Kind.CLOSE);
  }

  private void expect(Kind kind) {
    if (!lexer.at(kind)) {
      throw unexpected();
    }
    lexer.take();
  }

  /** The error for a token that follows a complete operand, but is no operator. */
  private IllegalArgumentException unexpected() {
    Token token = lexer.peek();
    if (lexer.last().text().contains(".") && token.text().startsWith(".")) {
      return lexer.error(token, "this number has a second decimal point.");
    }
    return lexer.error(
        token,
        switch (token.kind()) {
          case NUMBER, NAME, OPEN ->
              "an operator is missing. To multiply, write "
                  + lexer.last().text()
                  + "*"
                  + token.text()
                  + (token.kind() == Kind.OPEN ? "...)." : ".");
          case CLOSE -> "this ')' closes nothing. Remove it, or add a '('.";
          case COMMA -> "a comma only separates a function's arguments. Write decimals as 1.5.";
          case POWER, SUPERSCRIPT -> "a power of a power needs brackets.";
          default ->
              constraint
                  ? "a comparison cannot stand in brackets."
                  : "a comparison belongs in subjectTo(...). Give only the expression here.";
        });
  }

  private int apply(Token token, Operation operation, int a, int b) {
    if (operation == Operation.DIVIDE
        && graph.node(b) instanceof ExpressionGraph.Constant c
        && c.value() == 0) {
      throw lexer.error(token, "this divides by zero.");
    }
    return checked(token, graph.apply(operation, a, b));
  }

  private int checked(Token token, int node) {
    if (graph.node(node) instanceof ExpressionGraph.Constant c && !Double.isFinite(c.value())) {
      throw lexer.error(token, "'" + token.text() + "' gives " + c.value() + " at every point.");
    }
    return node;
  }
}
