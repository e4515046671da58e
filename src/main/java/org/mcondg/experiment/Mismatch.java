package org.mcondg.experiment;

import java.util.List;

/** Refuses runs that do not belong together, naming the first difference. */
record Mismatch(String subject, String advice) {
  void check(SavedPlan one, SavedPlan other) {
    check(one.specs(), other.specs());
    requireEqual("the range of starts", one.range(), other.range());
  }

  void check(List<ExperimentSpec> these, List<ExperimentSpec> those) {
    requireEqual("problems", problems(these), problems(those));
    for (int p = 0; p < these.size(); p++) {
      ExperimentSpec one = these.get(p);
      ExperimentSpec other = those.get(p);
      one.settings().forEach((name, value) -> requireEqual(name, value, other.setting(name)));
      requireEqual("methods", one.methods(), other.methods());
      requireEqual("the variables of " + one.problem(), one.variables(), other.variables());
      requireEqual("the objectives of " + one.problem(), one.objectives(), other.objectives());
      requireEqual(
          "the formulas, feasible set or constants of " + one.problem(),
          one.fingerprint(),
          other.fingerprint());
    }
  }

  private static List<String> problems(List<ExperimentSpec> specs) {
    return specs.stream().map(ExperimentSpec::problem).toList();
  }

  private void requireEqual(String what, Object one, Object other) {
    if (!one.equals(other)) {
      throw new IllegalArgumentException(
          subject + " differ in " + what + ": " + one + " against " + other + ". " + advice);
    }
  }
}
