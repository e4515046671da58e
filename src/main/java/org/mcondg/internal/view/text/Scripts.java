package org.mcondg.internal.view.text;

import java.text.Normalizer;

/** Unicode's superscripts and subscripts, which few fonts have and LaTeX does not know. */
public final class Scripts {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏⁱʲᵐᵖᵗᵀ";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊ₐₑᵢⱼₖₘₙₓₒₕₗₚᵣₛₜᵤᵥ";

  /** A regular expression for a run of superscripts, or of subscripts. */
  public static final String RUN = "[" + RAISED + "]+|[" + LOWERED + "]+";

  private Scripts() {}

  public static String raised(int number) {
    return spell(number, RAISED);
  }

  public static String lowered(int number) {
    return spell(number, LOWERED);
  }

  public static boolean isRaised(String run) {
    return RAISED.indexOf(run.charAt(0)) >= 0;
  }

  public static String plain(String run) {
    return Normalizer.normalize(run, Normalizer.Form.NFKC);
  }

  private static String spell(int number, String digits) {
    StringBuilder spelt = new StringBuilder();
    String.valueOf(number)
        .chars()
        .forEach(c -> spelt.append(digits.charAt(c == '-' ? 10 : c - '0')));
    return spelt.toString();
  }
}
