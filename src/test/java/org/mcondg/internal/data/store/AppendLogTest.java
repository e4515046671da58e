package org.mcondg.internal.data.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppendLogTest {
  @TempDir private Path folder;

  private AppendLog open(int version, String colour) {
    return AppendLog.open(folder, "rows", version, Map.of("colour", colour), List.of("θ\n", "b"));
  }

  /** The first cell of each row that was there before. */
  private List<String> reopenAndAppend(String... texts) {
    try (AppendLog log = open(1, "red")) {
      List<String> found = log.recover().stream().map(row -> row.text(0)).toList();
      Arrays.stream(texts).forEach(text -> log.append(List.of(text, 0.5)));
      return found;
    }
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeRowsAndCanGrowAgain() throws IOException {
    List<String> texts = List.of("=é,\"", "Δ");
    reopenAndAppend(texts.toArray(String[]::new));
    Path file = folder.resolve("rows.csv");
    byte[] whole = Files.readAllBytes(file);
    int lines = 0;
    for (int length = 0; length <= whole.length; length++) {
      lines += length > 0 && whole[length - 1] == '\n' ? 1 : 0;
      Files.write(file, Arrays.copyOf(whole, length));
      int rows = Math.max(0, lines - 1);
      assertThat(reopenAndAppend("next")).isEqualTo(texts.subList(0, rows));
      assertThat(reopenAndAppend()).hasSize(rows + 1).endsWith("next");
    }
  }

  @Test
  void anEditedRowIsRefusedByItsLineAndNothingIsLost() throws IOException {
    reopenAndAppend("one", "two", "three");
    Path file = folder.resolve("rows.csv");
    String edited = Files.readString(file).replace("two", "too");
    Files.writeString(file, edited);
    assertThatIllegalArgumentException()
        .isThrownBy(this::reopenAndAppend)
        .withMessageContainingAll("rows.csv", "line 3");
    assertThat(file).content(UTF_8).isEqualTo(edited);
    Files.writeString(file, edited.replaceAll(".*too.*\n", ""));
    assertThat(reopenAndAppend()).containsExactly("one", "three");
  }

  @Test
  void anotherSubjectIsRefusedOnceThereIsARow() {
    open(1, "blue").close();
    reopenAndAppend("one");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(1, "blue"))
        .withMessageContaining("colour: red against blue");
    assertThat(reopenAndAppend()).containsExactly("one");
  }

  @Test
  void aNewerVersionAForeignFileAndAFolderInUseAreRefused() throws IOException {
    Files.writeString(folder.resolve("rows.csv"), "mine");
    assertThatIllegalArgumentException()
        .isThrownBy(this::reopenAndAppend)
        .withMessageContaining("not saved by mcondg");
    Files.delete(folder.resolve("rows.csv"));
    AppendLog newer = open(2, "red");
    assertThatIllegalStateException()
        .isThrownBy(this::reopenAndAppend)
        .withMessageContaining("in use");
    newer.close();
    assertThatIllegalArgumentException()
        .isThrownBy(this::reopenAndAppend)
        .withMessageContaining("version 2");
  }

  @Test
  void anInterruptedThreadCanStillAppend() {
    try (AppendLog log = open(1, "red")) {
      log.recover();
      Thread.currentThread().interrupt();
      log.append(List.of("late", 1));
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(reopenAndAppend()).containsExactly("late");
  }
}
