package org.mcondg.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PairedTest;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.StudyResult;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.view.text.Precision;
import org.mcondg.paper.Claim;
import org.mcondg.paper.Prediction;
import org.mcondg.paper.Replication;
import org.mcondg.paper.Tally;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.solver.Result;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Ready-made Tablesaw tables, in the user's own names, signs and units. They hold every digit, and
 * are rounded only when shown. To build your own table, see {@link Rows}.
 */
public final class Tables {
  private Tables() {}

  /** A copy that shows this many significant digits, from 2 to 15, rather than 4. */
  public static Table withDigits(Table table, int significant) {
    Precision precision = new Precision(significant);
    Table copy = table.copy();
    for (var column : copy.columns()) {
      if (column instanceof DoubleColumn numbers) {
        numbers.setPrintFormatter(precision);
      }
    }
    return copy;
  }

  /** The objectives with their Lipschitz constants, and the variables with their bounds. */
  public static Table of(Problem problem) {
    return ProblemTables.problem(problem);
  }

  /** Every named problem. */
  public static Table catalog() {
    return ProblemTables.catalog();
  }

  /** How well each response is fitted. */
  public static Table of(ResponseSurfaces fit) {
    return ProblemTables.fit(fit);
  }

  /** The coefficients of each fitted response, for factors coded to [−1, 1]. */
  public static Table coefficients(ResponseSurfaces fit) {
    return ProblemTables.coefficients(fit);
  }

  /**
   * For each design of a front, whether it extrapolates, and each fitted response with the
   * half-width of its 95% prediction interval.
   */
  public static Table predictions(ResponseSurfaces fit, Front front) {
    return ProblemTables.predictions(fit, front.designs());
  }

  /** As {@link #predictions(ResponseSurfaces, Front)}, for some designs. */
  public static Table predictions(ResponseSurfaces fit, Design... designs) {
    return ProblemTables.predictions(fit, List.of(designs));
  }

  /** Each objective's slope, curvature, own best step and the value of gᵢ there. */
  public static Table of(Surrogate surrogate) {
    return ProblemTables.surrogate(surrogate);
  }

  /** The candidates for the tight step, in order of t. */
  public static Table candidates(Surrogate surrogate) {
    return ProblemTables.candidates(surrogate);
  }

  /** A row for each run: why it stopped, what it cost and where it ended. */
  public static Table results(Result... results) {
    return results(List.of(results));
  }

  /** As {@link #results(Result...)}. Points are given if all the runs are on one problem. */
  public static Table results(List<Result> results) {
    return SolutionTables.results(results);
  }

  /** One run: its message as the title, then each objective and variable at the final point. */
  public static Table of(Result result) {
    return SolutionTables.result(result);
  }

  /** One design: each objective and variable. */
  public static Table of(Design design) {
    return SolutionTables.design(design);
  }

  /** A row for each design of a front. */
  public static Table of(Front front) {
    return SolutionTables.front(front);
  }

  /**
   * A row for each constraint, and for the 30 bounds that bind most often: how many designs of a
   * front it binds at, over what range of the first objective, and its median {@link
   * org.mcondg.front.Sensitivity#price} in each objective.
   */
  public static Table constraints(Front front) {
    return new ConstraintReport(front).table();
  }

  /** A row for each of these designs of one problem, with their names in the same order. */
  public static Table designs(List<String> names, Design... designs) {
    return SolutionTables.designs(names, designs);
  }

  /** Every point of a traced run. */
  public static Table trace(Result result) {
    return SolutionTables.trace(result);
  }

  /** A row for each method: the paper's columns, and the share of failures. */
  public static Table of(ExperimentResult result) {
    return ExperimentTables.summary(List.of(result));
  }

  /** A row for each problem and method: the paper's columns, and the share of failures. */
  public static Table of(StudyResult result) {
    return ExperimentTables.summary(result.experiments());
  }

  /** The layout of the paper's tables: a row for each problem, six columns for each method. */
  public static Table paperLayout(StudyResult result) {
    return ExperimentTables.paperLayout(result.experiments());
  }

  /** As {@link #paperLayout(StudyResult)}, for experiments with the same methods. */
  public static Table paperLayout(ExperimentResult... results) {
    return ExperimentTables.paperLayout(List.of(results));
  }

  /** Purity, Γ and Δ in the paper's convention, beside those in Custódio's. */
  public static Table metrics(StudyResult result) {
    return ExperimentTables.metrics(result.experiments());
  }

  /** As {@link #metrics(StudyResult)}. */
  public static Table metrics(ExperimentResult... results) {
    return ExperimentTables.metrics(List.of(results));
  }

  /** The mean cost and the share of failures, each with its 95% confidence interval. */
  public static Table costs(StudyResult result, Cost cost) {
    return ExperimentTables.costs(result.experiments(), cost);
  }

  /** As {@link #costs(StudyResult, Cost)}. */
  public static Table costs(ExperimentResult result, Cost cost) {
    return ExperimentTables.costs(List.of(result), cost);
  }

  /** A tidy row for every run. */
  public static Table trials(StudyResult result) {
    return ExperimentTables.trials(result.trials(), List.of(), List.of());
  }

  /** A tidy row for every run, with its final objectives and point. */
  public static Table trials(ExperimentResult result) {
    return ExperimentTables.trials(result.trials(), result.objectives(), result.variables());
  }

  /** A row for each paired test, with the ratio of costs and its 95% confidence interval. */
  public static Table comparisons(PairedTest... tests) {
    return ExperimentTables.comparisons(tests);
  }

  /** The share of instances on which each method was best, near the best, and converged. */
  public static Table of(PerformanceProfile profile) {
    return ExperimentTables.profile(profile);
  }

  /** The paper's figures beside ours, for each of its problems and methods that the study ran. */
  public static Table published(StudyResult result) {
    return PaperReport.beside(result.summaries());
  }

  /** As {@link #published(StudyResult)}. */
  public static Table published(ExperimentResult... results) {
    return PaperReport.beside(Stream.of(results).flatMap(r -> r.summaries().stream()).toList());
  }

  /** Each published figure, the range in which it should fall, and whether it does. */
  public static Table predictions(List<Prediction> predictions) {
    return PaperReport.predictions(predictions);
  }

  /** The predictions in brief: a row for each problem and method, a column for each measure. */
  public static Table of(Replication replication) {
    return PaperReport.overview(replication);
  }

  /** How often TAS beat AS over the repeats. */
  public static Table tallies(List<Tally> tallies) {
    return PaperReport.tallies(tallies);
  }

  /** Each claim, whether it holds, and by what evidence. */
  public static Table claims(List<Claim> claims) {
    return PaperReport.claims(claims);
  }

  /** As {@link #claims(List)}. */
  public static Table claims(Claim... claims) {
    return claims(List.of(claims));
  }

  static String words(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
