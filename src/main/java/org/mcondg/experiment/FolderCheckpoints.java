package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.store.Save;

/**
 * Saves each newly finished range of starts as a small experiment in a subfolder, so that a
 * checkpoint never rewrites earlier runs. One save of the whole replaces them at the end.
 */
final class FolderCheckpoints implements Checkpoints {
  private static final String SUBFOLDER = "mcondg-unfinished";
  private static final String KIND = "unfinished experiment";
  private static final String PART = "part-";

  /** The pause between checkpoints is a twentieth of the time so far, within these limits. */
  private static final long SHORTEST_PAUSE_NANOS = 1_000_000_000L;

  private static final long LONGEST_PAUSE_NANOS = 60 * SHORTEST_PAUSE_NANOS;

  private final Path folder;
  private final Path unfinished;
  private final long began = System.nanoTime();
  private long lastSaved = began;

  /** The current problem's starts before this one are on disk. */
  private int saved;

  FolderCheckpoints(Path folder) {
    this.folder = folder;
    unfinished = folder.resolve(SUBFOLDER);
  }

  static boolean exist(Path folder) {
    return Save.exists(folder.resolve(SUBFOLDER));
  }

  @Override
  public Optional<List<ExperimentResult>> finished(SavedPlan plan) {
    if (!Save.exists(folder)) {
      return Optional.empty();
    }
    requireSame(
        SavedPlan.read(Save.read(folder, ExperimentFiles.KIND, ExperimentFiles.VERSION)),
        plan,
        folder);
    return Optional.of(ExperimentFiles.read(folder));
  }

  @Override
  public void begin(SavedPlan plan) {
    ExperimentFiles.requireWritable(folder, plan.specs().size());
    if (exist(folder)) {
      requireSame(
          SavedPlan.read(Save.read(unfinished, KIND, ExperimentFiles.VERSION)), plan, folder);
    } else {
      Save.write(
          unfinished, KIND, ExperimentFiles.VERSION, plan.settings(), List.of(plan.columns()));
    }
  }

  @Override
  public int restore(int problem, ExperimentResult into) {
    saved = into.range.from();
    while (saved < into.range.to() && Save.exists(part(problem))) {
      ExperimentResult part = ExperimentResult.load(part(problem));
      Range expected = new Range(saved, Math.min(part.range.to(), into.range.to()));
      requireSame(
          SavedPlan.of(List.of(part)), new SavedPlan(List.of(into.spec), expected), part(problem));
      Merger.copy(part, into);
      saved = part.range.to();
    }
    return saved;
  }

  @Override
  public boolean isDue() {
    long now = System.nanoTime();
    long pause = Math.min(LONGEST_PAUSE_NANOS, Math.max(SHORTEST_PAUSE_NANOS, (now - began) / 20));
    return now - lastSaved >= pause;
  }

  @Override
  public void keep(int problem, ExperimentResult result, int end) {
    if (end > saved) {
      result.range(saved, end).save(part(problem));
      saved = end;
      lastSaved = System.nanoTime();
    }
  }

  @Override
  public void complete(List<ExperimentResult> results) {
    ExperimentFiles.write(folder, results);
    discard();
  }

  @Override
  public void discard() {
    for (Path entry : Save.entries(unfinished)) {
      if (entry.getFileName().toString().matches(PART + "\\d+-\\d+") && Save.exists(entry)) {
        Save.read(entry, ExperimentFiles.KIND, ExperimentFiles.VERSION).delete();
      }
    }
    Save.read(unfinished, KIND, ExperimentFiles.VERSION).delete();
  }

  private Path part(int problem) {
    return unfinished.resolve(PART + (problem + 1) + "-" + saved);
  }

  private static void requireSame(SavedPlan found, SavedPlan plan, Path place) {
    new Mismatch(
            "The work in " + place + " and this plan",
            "Resume with the same settings, or give another folder.")
        .check(found, plan);
  }
}
