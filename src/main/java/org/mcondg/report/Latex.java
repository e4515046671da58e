package org.mcondg.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as a tabular that needs only booktabs, and compiles with pdfLaTeX. */
final class Latex {
  private static final String GREEK =
      """
      α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota
      κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi
      ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi
      Ψ Psi Ω Omega Α mathrm{A} Β mathrm{B} Ε mathrm{E} Ζ mathrm{Z} Η mathrm{H} Ι mathrm{I}
      Κ mathrm{K} Μ mathrm{M} Ν mathrm{N} Ο mathrm{O} Ρ mathrm{P} Τ mathrm{T} Χ mathrm{X} ο mathit{o}
      ά acute\\alpha έ acute\\varepsilon ή acute\\eta ί acute\\iota ό acute{o} ύ acute\\upsilon
      ώ acute\\omega
      """;
  private static final String SIGNS =
      """
      ≤ leq ≥ geq ≠ neq ≈ approx ± pm × times · cdot ∞ infty ∇ nabla ∂ partial √ surd ∈ in → to
      ↑ uparrow ↓ downarrow ‖ Vert ⟨ langle ⟩ rangle ℓ ell − mathord- | vert
      """;
  private static final Map<String, String> COMMANDS = commands();
  private static final Pattern TOKEN = Pattern.compile("(" + Scripts.RUN + ")|(.)\u0302|--|(?s:.)");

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

  static String of(Cells cells) {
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

  /** After a rule, an opening bracket would be read as the rule's trimming. */
  private static String row(List<String> cells) {
    return String.join(" & ", cells).replaceFirst("^\\(", "{(}") + " \\\\";
  }

  private static String number(String text) {
    String math = text.replaceFirst("e(-?\\d+)", " \\\\times 10^{$1}").replace("∞", "\\infty");
    return text.isEmpty() ? "" : "$" + math + "$";
  }

  static String escape(String text) {
    return TOKEN
        .matcher(text.replaceAll("\\p{Cntrl}", " "))
        .replaceAll(
            token -> {
              String latex = COMMANDS.getOrDefault(token.group(), token.group());
              if (token.group(1) != null) {
                String shift = Scripts.isRaised(token.group()) ? "$^{" : "$_{";
                latex = shift + Scripts.plain(token.group()).replace('−', '-') + "}$";
              } else if (token.group(2) != null) {
                latex = "\\^{" + escape(token.group(2)) + "}";
              }
              return Matcher.quoteReplacement(latex);
            });
  }
}
