package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mcondg.internal.store.Save;

/**
 * Keeps what a plan has finished, as saves of consecutive ranges in a subfolder, so that no run is
 * written twice however long the work takes. One save of the whole replaces them at the end.
 */
final class Checkpoints implements Journal {
  private static final String SUBFOLDER = "mcondg-unfinished";
  private static final String KIND = "unfinished experiment";
  private static final String PART = "part-";

  /** Saves are a twentieth of the time so far apart, within these limits, to keep them few. */
  private static final long SHORTEST_PAUSE_NANOS = 1_000_000_000L;

  private static final long LONGEST_PAUSE_NANOS = 60 * SHORTEST_PAUSE_NANOS;

  private final Path folder;
  private final Path unfinished;
  private final long began = System.nanoTime();
  private long lastSaved = began;

  /** The current problem's starts before this one are on disk. */
  private int saved;

  Checkpoints(Path folder) {
    this.folder = folder;
    unfinished = folder.resolve(SUBFOLDER);
  }

  static boolean exist(Path folder) {
    return Save.exists(folder.resolve(SUBFOLDER));
  }

  @Override
  public Optional<List<ExperimentResult>> finished(Outline plan) {
    if (!Save.exists(folder)) {
      return Optional.empty();
    }
    requireSame(Outline.read(Save.read(folder, Archive.KIND, Archive.VERSION)), plan, folder);
    return Optional.of(Archive.read(folder));
  }

  @Override
  public void begin(Outline plan) {
    Archive.requireWritable(folder, plan.designs().size());
    if (exist(folder)) {
      requireSame(Outline.read(Save.read(unfinished, KIND, Archive.VERSION)), plan, folder);
    } else {
      Save.write(unfinished, KIND, Archive.VERSION, plan.settings(), List.of(plan.columns()));
    }
  }

  @Override
  public int restore(int problem, ExperimentResult into) {
    saved = into.range.from();
    while (saved < into.range.to() && Save.exists(part(problem))) {
      ExperimentResult part = ExperimentResult.load(part(problem));
      Range expected = new Range(saved, Math.min(part.range.to(), into.range.to()));
      requireSame(
          Outline.of(List.of(part)), new Outline(List.of(into.design), expected), part(problem));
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
  public void keep(int problem, ExperimentResult result, int frontier) {
    if (frontier > saved) {
      result.range(saved, frontier).save(part(problem));
      saved = frontier;
      lastSaved = System.nanoTime();
    }
  }

  @Override
  public void complete(List<ExperimentResult> results) {
    Archive.write(folder, results);
    discard();
  }

  @Override
  public void discard() {
    for (Path entry : Save.entries(unfinished)) {
      if (entry.getFileName().toString().matches(PART + "\\d+-\\d+") && Save.exists(entry)) {
        Save.read(entry, Archive.KIND, Archive.VERSION).delete();
      }
    }
    Save.read(unfinished, KIND, Archive.VERSION).delete();
  }

  private Path part(int problem) {
    return unfinished.resolve(PART + (problem + 1) + "-" + saved);
  }

  private static void requireSame(Outline found, Outline plan, Path place) {
    new Mismatch(
            "The work in " + place + " and this plan",
            "Resume with the same settings, or give another folder.")
        .check(found, plan);
  }
}
