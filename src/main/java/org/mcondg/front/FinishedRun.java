package org.mcondg.front;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mcondg.front.Quality.Reason;
import org.mcondg.internal.drive.simulation.Simulations;
import org.mcondg.internal.drive.simulation.Simulations.Account;
import org.mcondg.metric.Indicators;

/**
 * A run that was finished in a folder. Building it again makes no call, even though a search of
 * another release asks for other points.
 */
final class FinishedRun {
  private final Simulations simulations;
  private final Front saved;

  /** Earlier releases called some fronts accurate that were not. */
  private final boolean verified;

  private FinishedRun(Simulations simulations, Front saved, boolean verified) {
    this.simulations = simulations;
    this.saved = saved;
    this.verified = verified;
  }

  /** The run with the settings of these simulations, if the front in the folder is its result. */
  static Optional<FinishedRun> in(Path folder, Simulations simulations) {
    if (!simulations.continuesLastRun()) {
      return Optional.empty();
    }
    Front saved;
    try {
      saved = Front.load(folder);
    } catch (IllegalArgumentException noWholeSave) {
      return Optional.empty();
    }
    return Optional.of(new FinishedRun(simulations, saved, FrontFiles.hasVerifiedVerdict(folder)))
        .filter(run -> !run.ranOutOfTime() && simulations.endedWith(run.result()));
  }

  private Simulations.SavedResult result() {
    return new Simulations.SavedResult(
        saved.requestedSize(),
        saved.budget(),
        saved.seed(),
        saved.evaluations(),
        List.of(saved.x()),
        !saved.failures().isEmpty());
  }

  /** An earlier release, with budget left, stopped at a few "accurate" designs only for time. */
  private boolean ranOutOfTime() {
    int found = saved.search().found();
    return saved.quality().reason() == Reason.TIME_LIMIT
        || (isDoubtful()
            && 1 < found
            && found < saved.requestedSize()
            && saved.evaluations() < saved.budget() / 2);
  }

  private boolean isDoubtful() {
    return !verified && saved.quality().reason() == Reason.ACCURATE;
  }

  /** The front, given the way to make one from a search. */
  Front front(Function<Account, Front> front) {
    return simulations.replay().map(front).orElseGet(() -> best(simulations.review().map(front)));
  }

  /** The saved designs, unless a search among the recorded calls has found some as good. */
  private Front best(Optional<Front> reviewed) {
    Optional<Front> better = reviewed.filter(this::isNoWorse);
    Front chosen = better.orElse(saved);
    Quality quality =
        better
            .map(Front::quality)
            .filter(found -> found.reason() == Reason.ACCURATE)
            .orElse(isDoubtful() || isThinned() ? Quality.UNKNOWN : saved.quality());
    // Only a search knows the problem, and so can give sensitivities.
    Front described = reviewed.orElse(saved);
    List<Design> designs =
        reviewed
            .map(found -> chosen.designs().stream().map(found.designs().get(0)::sibling).toList())
            .orElse(saved.designs());
    SearchRecord search =
        new SearchRecord(
            saved.requestedSize(),
            saved.budget(),
            saved.seed(),
            saved.evaluations(),
            designs.size(),
            quality,
            saved.failures(),
            (verified ? saved : described).search().constant());
    return new Front(described.columns(), search, designs);
  }

  /** Whether the user has saved a part of the front over the whole. */
  private boolean isThinned() {
    return saved.size() < saved.search().found();
  }

  private boolean isNoWorse(Front reviewed) {
    return isThinned()
        || (reviewed.size() >= saved.size()
            && (reviewed.quality().reason() == Reason.ACCURATE
                || Indicators.additiveEpsilon(reviewed.minimized(), saved.minimized()) <= 0));
  }
}
