package org.mcondg.experiment;

import org.mcondg.metric.CustodioMetrics;
import org.mcondg.metric.PaperMetrics;

/**
 * One method on one problem: a row of the paper's tables, and more. Costs are means for one run.
 *
 * @param step Stp, as {@link Runs#meanStep}
 * @param iterations Iter, as {@link Runs#meanIterations}
 * @param paper Purity, Γ and Δ in the paper's convention
 * @param custodio Purity, Γ and Δ as Custódio and her coauthors define them
 */
public record Summary(
    String problem,
    String method,
    double step,
    double iterations,
    double cpuSeconds,
    double failedShare,
    double jacobians,
    double functionEvaluations,
    PaperMetrics paper,
    CustodioMetrics custodio) {
  static Summary of(String problem, Runs runs, PaperMetrics paper, CustodioMetrics custodio) {
    return new Summary(
        problem,
        runs.method(),
        runs.meanStep(),
        runs.meanIterations(),
        runs.mean(Cost.CPU_SECONDS),
        runs.failedShare(),
        runs.mean(Cost.JACOBIANS),
        runs.mean(Cost.FUNCTION_EVALUATIONS),
        paper,
        custodio);
  }
}
