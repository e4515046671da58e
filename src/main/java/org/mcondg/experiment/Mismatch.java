package org.mcondg.experiment;

import java.util.List;

/** Refuses runs that do not belong together, naming the first difference. */
record Mismatch(String subject, String advice) {
  void check(Outline one, Outline other) {
    check(one.designs(), other.designs());
    in("the range of starts", one.range(), other.range());
  }

  void check(List<Design> these, List<Design> those) {
    in("problems", problems(these), problems(those));
    for (int p = 0; p < these.size(); p++) {
      Design one = these.get(p);
      Design other = those.get(p);
      one.settings().forEach((name, value) -> in(name, value, other.setting(name)));
      in("methods", one.methods(), other.methods());
      in("the variables of " + one.problem(), one.variables(), other.variables());
      in("the objectives of " + one.problem(), one.objectives(), other.objectives());
      in(
          "the formulas, feasible set or constants of " + one.problem(),
          one.fingerprint(),
          other.fingerprint());
    }
  }

  private static List<String> problems(List<Design> designs) {
    return designs.stream().map(Design::problem).toList();
  }

  private void in(String what, Object one, Object other) {
    if (!one.equals(other)) {
      throw new IllegalArgumentException(
          subject + " differ in " + what + ": " + one + " against " + other + ". " + advice);
    }
  }
}
