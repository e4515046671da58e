package org.mcondg.internal.view.text;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as a tabular that needs only booktabs, and compiles with pdfLaTeX. */
public final class Latex {
  private static final String GREEK =
      """
      α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota
      κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi
      ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi
      Ψ Psi Ω Omega Α mathrm{A} Β mathrm{B} Ε mathrm{E} Ζ mathrm{Z} Η mathrm{H} Ι mathrm{I}
      Κ mathrm{K} Μ mathrm{M} Ν mathrm{N} Ο mathrm{O} Ρ mathrm{P} Τ mathrm{T} Χ mathrm{X} ο mathit{o}
      ϱ varrho ϖ varpi
      """;
  private static final String SIGNS =
      """
      ≤ leq ≥ geq ≠ neq ≈ approx ± pm × times · cdot ∞ infty ∇ nabla ∂ partial √ surd ∈ in → to
      ↑ uparrow ↓ downarrow ‖ Vert ⟨ langle ⟩ rangle ℓ ell − mathord- | vert ∆ Delta ∑ sum ∏ prod
      ∫ int ∝ propto ∼ sim ≡ equiv ≪ ll ≫ gg ⩽ leq ⩾ geq ≦ leq ≧ geq ∓ mp ⋅ cdot ∙ cdot ∗ ast ⋯ cdots
      ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇔ Leftrightarrow ∉ notin ⊂ subset ⊆ subseteq ∪ cup
      ∩ cap ∅ emptyset ∀ forall ∃ exists ⊥ perp ⊤ top ℝ mathbf{R} ħ hbar ∕ mathord/ ′ mathord{'}
      ″ mathord{''}
      """;

  /** A combining mark's commands, for a letter of the text and for one set as mathematics. */
  private record Accent(String text, String math) {}

  private static final Map<Character, Accent> ACCENTS =
      Map.of(
          '\u0300', new Accent("`", "grave"),
          '\u0301', new Accent("'", "acute"),
          '\u0302', new Accent("^", "hat"),
          '\u0303', new Accent("~", "tilde"),
          '\u0304', new Accent("=", "bar"),
          '\u0307', new Accent(".", "dot"),
          '\u0308', new Accent("\"", "ddot"));

  private static final Map<String, String> COMMANDS = commands();
  private static final Pattern TOKEN = Pattern.compile("(" + Scripts.RUN + ")|--|(?s:.)\\p{M}*");

  private Latex() {}

  private static Map<String, String> commands() {
    Map<String, String> commands = new HashMap<>();
    Pattern.compile("(\\S+)\\s+(\\S+)")
        .matcher(GREEK + SIGNS)
        .results()
        .forEach(pair -> commands.put(pair.group(1), "$\\" + pair.group(2) + "$"));
    "&%$#_{}".chars().forEach(c -> commands.put(Character.toString(c), "\\" + (char) c));
    // After the \\ that ends a row, a bare [ or * would be read as its option.
    "[]*".chars().forEach(c -> commands.put(Character.toString(c), "{" + (char) c + "}"));
    commands.put("\\", "\\textbackslash{}");
    commands.put("~", "\\textasciitilde{}");
    commands.put("^", "\\textasciicircum{}");
    commands.put("<", "\\textless{}");
    commands.put(">", "\\textgreater{}");
    commands.put("\"", "\\texttt{\\char34}");
    commands.put("'", "\\textquotesingle{}");
    commands.put("`", "\\textasciigrave{}");
    commands.put("--", "-{}-{}");
    commands.put("…", "\\ldots{}");
    return Map.copyOf(commands);
  }

  public static String of(Cells cells) {
    List<String> lines = new ArrayList<>();
    if (!cells.title.isBlank()) {
      lines.add("% " + escape(cells.title));
    }
    String columns = cells.numeric.stream().map(n -> n ? "r" : "l").collect(Collectors.joining());
    lines.add("\\begin{tabular}{" + columns + "}");
    lines.add("\\toprule");
    if (!cells.groups().isEmpty()) {
      lines.addAll(groups(cells.groups()));
    }
    lines.add(row(cells.headings().stream().map(Latex::escape).toList()));
    lines.add("\\midrule");
    for (List<String> row : cells.rows) {
      lines.add(
          row(
              IntStream.range(0, row.size())
                  .mapToObj(c -> cells.numeric.get(c) ? number(row.get(c)) : escape(row.get(c)))
                  .toList()));
    }
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}\n");
    return String.join("\n", lines);
  }

  private static List<String> groups(List<Cells.Group> groups) {
    List<String> spans = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int before = 0;
    for (Cells.Group group : groups) {
      spans.add("\\multicolumn{" + group.span() + "}{c}{" + escape(group.name()) + "}");
      if (!group.name().isEmpty()) {
        rules.append("\\cmidrule(lr){" + (before + 1) + "-" + (before + group.span()) + "}");
      }
      before += group.span();
    }
    return List.of(row(spans), rules.toString());
  }

  /** Braces a leading parenthesis, which a preceding cmidrule would take for its option. */
  private static String row(List<String> cells) {
    return String.join(" & ", cells).replaceFirst("^\\(", "{(}") + " \\\\";
  }

  private static String number(String text) {
    String math = text.replaceFirst("e(-?\\d+)", " \\\\times 10^{$1}").replace("∞", "\\infty");
    return text.isEmpty() ? "" : "$" + math + "$";
  }

  public static String escape(String text) {
    return TOKEN
        .matcher(Normalizer.normalize(text, Form.NFC).replaceAll("[\\p{Cc}\\p{Z}&&[^\u00a0]]", " "))
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) != null ? script(token.group()) : letter(token.group())));
  }

  private static String script(String run) {
    return (Scripts.isRaised(run) ? "$^{" : "$_{") + Scripts.plain(run).replace('−', '-') + "}$";
  }

  /** Converts a character with its accents. LaTeX reads precomposed Latin letters as they are. */
  private static String letter(String letter) {
    String parts = Normalizer.normalize(letter, Form.NFD);
    int marks = parts.offsetByCodePoints(0, 1);
    String latex = COMMANDS.getOrDefault(parts.substring(0, marks), parts.substring(0, marks));
    boolean math = latex.startsWith("$");
    if (COMMANDS.containsKey(letter) || (!math && letter.length() == 1)) {
      return COMMANDS.getOrDefault(letter, letter);
    }
    for (char mark : parts.substring(marks).toCharArray()) {
      Accent accent = ACCENTS.get(mark);
      if (accent == null) {
        latex += mark;
      } else if (math) {
        latex = "$\\" + accent.math + "{" + latex.replace("$", "") + "}$";
      } else {
        latex = "\\" + accent.text + "{" + latex + "}";
      }
    }
    return latex;
  }
}
