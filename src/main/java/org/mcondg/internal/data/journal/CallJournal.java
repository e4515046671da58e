package org.mcondg.internal.data.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcondg.internal.data.csv.CsvLine;
import org.mcondg.internal.data.store.AppendLog;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;

/**
 * Keeps each finished call in a folder, in the format that docs/formats.md describes.
 *
 * <p>A search is deterministic, so it is resumed by running it again from the beginning, and
 * answering from the journal for as long as it has the answers. A search with other settings, such
 * as a larger budget, asks for other points. It is a new run, which is given the {@link
 * #earlierCalls} to start from.
 */
public final class CallJournal implements AutoCloseable {
  private static final String KIND = "calls";
  private static final int VERSION = 1;

  private final AppendLog log;
  private final String settings;
  private final boolean skipFailures;
  private final int width;
  private final Map<UUID, Entry> recorded = new LinkedHashMap<>();

  /** The calls of this run that the search has not asked for again yet. */
  private final Set<UUID> awaited = new HashSet<>();

  private volatile boolean anyWorked;
  private final Set<String> otherSettings = new HashSet<>();
  private long lastRun;
  private long run;

  private record Entry(Call call, long run) {}

  /**
   * Opens the journal in a folder, or begins one. It goes on with the last run that had the same
   * settings, if there is one.
   *
   * @param problem what must be the same in every run
   * @param settings those of this run, as text
   * @param skipFailures if false, failures are neither recorded nor replayed, so that the next run
   *     tries those points again
   */
  public CallJournal(
      Path folder,
      Map<String, String> problem,
      List<String> variables,
      List<String> outputs,
      String settings,
      boolean skipFailures) {
    this.settings = settings;
    this.skipFailures = skipFailures;
    width = outputs.size();
    List<String> columns =
        Stream.of(variables, outputs, List.of("cause", "run", "settings"))
            .flatMap(List::stream)
            .toList();
    log = AppendLog.open(folder, KIND, VERSION, problem, columns);
    try {
      log.recover().forEach(row -> read(row, variables.size()));
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
    if (run == 0) {
      beginNewRun();
    }
    recorded.entrySet().stream()
        .filter(each -> each.getValue().run() == run)
        .forEach(each -> awaited.add(each.getKey()));
  }

  private void read(CsvLine row, int n) {
    String cause = row.text(n + width);
    long number = row.integer(n + width + 1);
    if (cause.isEmpty()) {
      anyWorked = true;
    }
    lastRun = Math.max(lastRun, number);
    if (row.text(n + width + 2).equals(settings)) {
      run = number;
    } else {
      otherSettings.add(row.text(n + width + 2));
    }
    if (skipFailures || cause.isEmpty()) {
      Call call =
          new Call(row.numbers(0, n), row.numbers(n, cause.isEmpty() ? width : 0), cause, null);
      recorded.put(Call.key(call.x()), new Entry(call, number));
    }
  }

  /** Makes every call so far an earlier one. */
  public void beginNewRun() {
    run = ++lastRun;
    awaited.clear();
  }

  /**
   * The calls of the runs before this one, or the oldest so many of them. They are sorted by x,
   * since the order of the rows depends on the timing of threads.
   */
  public List<Call> earlierCalls(long atMost) {
    return recorded.values().stream()
        .filter(entry -> entry.run() < run)
        .limit(atMost)
        .map(Entry::call)
        .sorted((a, b) -> Arrays.compare(a.x(), b.x()))
        .toList();
  }

  /** The number of points that the journal held when it was opened. */
  public int size() {
    return recorded.size();
  }

  /** Whether this run has made calls that it has not asked for again. */
  public boolean awaitsCalls() {
    return !awaited.isEmpty();
  }

  /** Whether a run with other settings came after this one. */
  public boolean isOvertaken() {
    return run < lastRun;
  }

  /** Whether this run, and no earlier one, made the call at x. */
  public boolean isOwn(double[] x) {
    Entry entry = recorded.get(Call.key(x));
    return entry != null && entry.run() == run;
  }

  /** The settings of the runs that differ from this one. */
  public Set<String> otherSettings() {
    return Set.copyOf(otherSettings);
  }

  /**
   * An evaluator that answers from the journal where it can, and records what the other one finds.
   *
   * @param permit is run before any new call, and throws to prevent it
   */
  public BatchEvaluator around(BatchEvaluator evaluator, Runnable permit) {
    return (points, finished) -> {
      List<double[]> unknown = new ArrayList<>();
      for (double[] x : points) {
        UUID key = Call.key(x);
        Entry entry = recorded.get(key);
        if (entry == null) {
          unknown.add(x);
        } else {
          awaited.remove(key);
          finished.accept(entry.call());
        }
      }
      if (!unknown.isEmpty()) {
        permit.run();
      }
      evaluator.evaluate(
          unknown,
          call -> {
            if (!call.failed()) {
              anyWorked = true;
            }
            if (skipFailures || !call.failed()) {
              log.append(List.of(call.x(), call.outputsOrNaN(width), call.cause(), run, settings));
            }
            return finished.accept(call);
          });
    };
  }

  /** Empties the file, unless it holds a call that worked. */
  public void forgetIfAllFailed() {
    if (!anyWorked) {
      log.clear();
    }
  }

  @Override
  public void close() {
    log.close();
  }
}
