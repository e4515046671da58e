package org.mcondg.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcondg.internal.csv.CsvLine;
import org.mcondg.internal.store.AppendLog;

/**
 * Keeps each finished call in a folder, in the format that docs/formats.md describes.
 *
 * <p>A search is deterministic, so it is resumed by running it again from the beginning, and
 * answering from the journal for as long as it has the answers. A search with other settings, such
 * as a larger budget, asks for other points. It is given the {@link #earlierCalls} to start from.
 */
public final class CallJournal implements AutoCloseable {
  private static final String KIND = "calls";
  private static final int VERSION = 1;

  private final AppendLog log;
  private final String settings;
  private final int width;
  private final List<Call> earlier = new ArrayList<>();
  private final Map<UUID, Call> recorded = new HashMap<>();

  /**
   * Opens the journal in a folder, or begins one.
   *
   * @param problem what must be the same in every run
   * @param settings those of this run, as text
   */
  public CallJournal(
      Path folder,
      Map<String, String> problem,
      List<String> variables,
      List<String> outputs,
      String settings) {
    this.settings = settings;
    width = outputs.size();
    List<String> columns =
        Stream.of(variables, outputs, List.of("cause", "settings")).flatMap(List::stream).toList();
    log = AppendLog.open(folder, KIND, VERSION, problem, columns);
    try {
      read(variables.size());
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  private void read(int n) {
    boolean begun = false;
    for (CsvLine row : log.recover()) {
      String cause = row.text(n + width);
      Call call =
          new Call(row.numbers(0, n), row.numbers(n, cause.isEmpty() ? width : 0), cause, null);
      recorded.put(Call.key(call.x()), call);
      begun |= row.text(n + width + 1).equals(settings);
      if (!begun) {
        earlier.add(call);
      }
    }
  }

  /**
   * The calls that were made before the first with these settings, or the oldest so many of them.
   * They are sorted by x, since the order of the rows depends on the timing of threads.
   */
  public List<Call> earlierCalls(long atMost) {
    Map<UUID, Call> latest = new HashMap<>(); // a failed call may have been made again
    earlier.stream().limit(atMost).forEach(call -> latest.put(Call.key(call.x()), call));
    return latest.values().stream().sorted((a, b) -> Arrays.compare(a.x(), b.x())).toList();
  }

  /**
   * An evaluator that answers from the journal where it can, and records what the other one finds.
   * A failure that is not skipped ends the run, and is neither recorded nor replayed, so that the
   * next run tries that point again.
   */
  public BatchEvaluator around(BatchEvaluator evaluator, boolean skipFailures) {
    return (points, finished) -> {
      List<double[]> unknown = new ArrayList<>();
      for (double[] x : points) {
        Call call = recorded.get(Call.key(x));
        if (call == null || (call.failed() && !skipFailures)) {
          unknown.add(x);
        } else if (!finished.test(call)) {
          break;
        }
      }
      evaluator.evaluate(
          unknown,
          call -> {
            if (skipFailures || !call.failed()) {
              log.append(List.of(call.x(), call.outputsOrNaN(width), call.cause(), settings));
            }
            return finished.test(call);
          });
    };
  }

  /** Forgets every call. */
  public void clear() {
    log.clear();
  }

  @Override
  public void close() {
    log.close();
  }
}
