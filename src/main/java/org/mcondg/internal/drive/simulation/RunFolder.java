package org.mcondg.internal.drive.simulation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcondg.internal.data.journal.CallJournal;
import org.mcondg.internal.data.store.Save;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;

/** The journals of a run, each in a subfolder. A run without a folder has none. */
final class RunFolder implements AutoCloseable {
  /** The calls of a black box. It is there for any problem, since it holds the folder's lock. */
  static final String CALLS = "calls";

  // The two kinds of call of code with gradients.
  static final String VALUES = "values";
  static final String GRADIENTS = "gradients";

  private final Map<String, CallJournal> journals = new HashMap<>();

  private Runnable permit = this::requireSamePath;

  /**
   * The search has left the path that it took before, as a time limit or another release can make
   * it. It must start over, after {@link #beginNewRun}, so that no call is wasted.
   */
  static final class DivergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DivergedException() {
      super(null, null, false, false);
    }
  }

  RunFolder() {}

  RunFolder(Path folder, Problem problem, SearchSettings settings, boolean skipFailures) {
    Map<String, String> signature = Signature.of(problem);
    List<String> variables = problem.variables().stream().map(Variable::name).toList();
    try {
      for (String name : List.of(CALLS, VALUES, GRADIENTS)) {
        List<String> outputs = outputs(problem, name, variables);
        Path own = folder.resolve(name);
        // An existing journal is opened even if unneeded, so that another problem's is refused.
        if (name.equals(CALLS) || !outputs.isEmpty() || Save.exists(own)) {
          journals.put(
              name,
              new CallJournal(
                  own, signature, variables, outputs, Signature.of(settings), skipFailures));
        }
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static List<String> outputs(Problem problem, String journal, List<String> variables) {
    List<String> coded = GradientCode.of(problem).map(GradientCode::names).orElse(List.of());
    return switch (journal) {
      case CALLS -> BlackBox.of(problem).map(BlackBox::names).orElse(List.of());
      case VALUES -> coded;
      default -> coded.stream().flatMap(f -> derivatives(f, variables)).toList();
    };
  }

  private static Stream<String> derivatives(String output, List<String> variables) {
    return variables.stream().map(variable -> "d " + output + " / d " + variable);
  }

  /** Whether calls are being kept. */
  boolean isOpen() {
    return !journals.isEmpty();
  }

  /** See {@link CallJournal#around}. */
  BatchEvaluator around(String journal, BatchEvaluator evaluator) {
    return find(journal)
        .map(found -> found.around(evaluator, () -> permit.run()))
        .orElse(evaluator);
  }

  /** A run that is replayed asks for all its old calls, of every kind, before any new one. */
  private void requireSamePath() {
    if (anyJournal(CallJournal::awaitsCalls)) {
      throw new DivergedException();
    }
  }

  /** From now on, throws this in place of any new call. */
  void refuseCalls(Supplier<RuntimeException> refusal) {
    permit =
        () -> {
          throw refusal.get();
        };
  }

  boolean anyJournal(Predicate<CallJournal> test) {
    return journals.values().stream().anyMatch(test);
  }

  /** See {@link CallJournal#size}. */
  long size(String journal) {
    return find(journal).map(CallJournal::size).orElse(0);
  }

  /** See {@link CallJournal#earlierCalls}. */
  List<Call> earlierCalls(String journal, long atMost) {
    return find(journal).map(found -> found.earlierCalls(atMost)).orElse(List.of());
  }

  private Optional<CallJournal> find(String journal) {
    return Optional.ofNullable(journals.get(journal));
  }

  void beginNewRun() {
    journals.values().forEach(CallJournal::beginNewRun);
  }

  /** Empties each journal that holds nothing but failures. */
  void forgetIfAllFailed() {
    journals.values().forEach(CallJournal::forgetIfAllFailed);
  }

  @Override
  public void close() {
    journals.values().forEach(CallJournal::close);
    journals.clear();
  }
}
