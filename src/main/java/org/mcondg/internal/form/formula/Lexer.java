package org.mcondg.internal.form.formula;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula one token at a time, and makes the errors that point at a place in it. */
final class Lexer {
  /** The most characters in a formula. */
  private static final int MAX_LENGTH = 1_000_000;

  /** How many characters a message shows on each side of a mistake. */
  private static final int CONTEXT = 40;

  /** A word of over 100 characters, which a message cuts short. */
  private static final Pattern LONG_WORD = Pattern.compile("(\\S{100})\\S++");

  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*+");

  /** The kinds of token, in the order in which they are tried. */
  enum Kind {
    NUMBER("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+−]?[0-9]++)?"),
    NAME("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_₀-₉′]*+|(?:`[^`]++`)++"),
    POWER("\\^|\\*\\*"),
    SUPERSCRIPT("[⁺⁻]?[⁰¹²³⁴-⁹]++"),
    PLUS("\\+"),
    MINUS("[-−–]"),
    TIMES("[*×·⋅∙∗]"),
    OVER("[/÷∕]"),
    OPEN("\\("),
    CLOSE("\\)"),
    COMMA(","),
    AT_MOST("<=|[≤⩽≦]"),
    AT_LEAST(">=|[≥⩾≧]"),
    EQUALS("==?"),
    END("\\z");

    private final Pattern pattern;

    Kind(String pattern) {
      this.pattern = Pattern.compile(pattern);
    }
  }

  /** A piece of the formula, with the index at which it starts. */
  record Token(Kind kind, String text, int start) {
    double number() {
      return Double.parseDouble(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'));
    }

    String name() {
      return text.startsWith("`") ? text.substring(1, text.length() - 1).replace("``", "`") : text;
    }
  }

  private final String subject;
  private final String text;
  private final Matcher matcher;
  private Token last;
  private Token next;

  /** Starts on a formula; the subject, such as "objective 'cost'", is for messages. */
  Lexer(String subject, String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The formula of %s has %,d characters, and the limit is %,d."
                  + " Split it into parts with define(name, formula).",
              subject,
              text.length(),
              MAX_LENGTH));
    }
    this.subject = subject;
    this.text = text;
    matcher = SPACE.matcher(text);
    next = read(0);
    last = next;
  }

  /** Whether a formula can hold this name as it is, without backticks. */
  static boolean isPlainName(String name) {
    return Kind.NAME.pattern.matcher(name).matches();
  }

  Token peek() {
    return next;
  }

  /** The token most recently taken. */
  Token last() {
    return last;
  }

  /** The formula from this token to the one most recently taken. */
  String textFrom(Token first) {
    return text.substring(first.start(), last.start() + last.text().length());
  }

  boolean at(Kind kind) {
    return next.kind() == kind;
  }

  Token take() {
    last = next;
    next = read(last.start() + last.text().length());
    return last;
  }

  private Token read(int from) {
    matcher.usePattern(SPACE).region(from, text.length());
    int start = matcher.lookingAt() ? matcher.end() : from;
    for (Kind kind : Kind.values()) {
      if (matcher.usePattern(kind.pattern).region(start, text.length()).lookingAt()) {
        return new Token(kind, matcher.group(), start);
      }
    }
    throw error(start, stray(text.codePointAt(start)));
  }

  private static String stray(int character) {
    String mend =
        switch (character) {
          case '[', ']', '{', '}' ->
              "Group with round brackets, and call variables by their names.";
          case '<', '>' ->
              "A constraint takes <=, >= or =, because a feasible set includes its boundary.";
          case '|' -> "Write abs(x).";
          case '√' -> "Write sqrt(x).";
          case '%' -> "Write a share as a number, such as 0.05.";
          case '.' -> "A point belongs in a number; write exp(x), x*y and x^2 without one.";
          case '`' -> "Put a name between two backticks.";
          default -> "The operators are + - * / and ^.";
        };
    return String.format(
        Locale.ROOT, "'%c' (U+%04X) has no meaning here. %s", character, character, mend);
  }

  IllegalArgumentException error(Token token, String message) {
    return error(token.start(), message);
  }

  /** The position of an index in the text, in code points counted from 1. */
  private int position(int index) {
    return text.codePointCount(0, index) + 1;
  }

  private IllegalArgumentException error(int index, String message) {
    int before = Math.min(CONTEXT, text.codePointCount(0, index));
    int after = Math.min(CONTEXT, text.codePointCount(index, text.length()));
    int from = text.offsetByCodePoints(index, -before);
    int to = text.offsetByCodePoints(index, after);
    String head = (from > 0 ? "..." : "") + text.substring(from, index);
    String line = head + text.substring(index, to) + (to < text.length() ? "..." : "");
    return new IllegalArgumentException(
        String.format(
                Locale.ROOT,
                "In %s, at position %d: %s",
                subject,
                position(index),
                LONG_WORD.matcher(message).replaceAll("$1..."))
            + ("\n  " + line.replaceAll("[\\p{Cc}\\p{Z}]", " "))
            + ("\n  " + blanks(head) + "^"));
  }

  /** Spaces as wide as a text is in a terminal, where an accent takes no column and 温 takes two. */
  private static String blanks(String text) {
    String columns =
        text.replaceAll("[\\p{Mn}\\p{Cf}]", "")
            .replaceAll("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]", "  ");
    return " ".repeat(columns.codePointCount(0, columns.length()));
  }
}
