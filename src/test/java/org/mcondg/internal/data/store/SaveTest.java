package org.mcondg.internal.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.internal.data.csv.CsvLine;

class SaveTest {
  @TempDir Path folder;

  private static Save.CsvFile table(String file, Object... cells) {
    return new Save.CsvFile(file, List.of("cell"), Arrays.stream(cells).map(List::of).toList());
  }

  private static void write(Path place, Save.CsvFile... tables) {
    Save.write(place, "test", 1, Map.of("seed", "-1"), List.of(tables));
  }

  private List<CsvLine> read(String file, int rows) {
    List<CsvLine> lines = new ArrayList<>();
    Save.read(folder, "test", 1).rows(file, rows, (line, row) -> lines.add(line));
    return lines;
  }

  private static void refused(Runnable request, String... words) {
    assertThatIllegalArgumentException().isThrownBy(request::run).withMessageContainingAll(words);
  }

  @Test
  void anyNumberReadsBackBitForBit() {
    double[] numbers =
        DoubleStream.concat(
                DoubleStream.of(-0.0, Double.MIN_VALUE, Double.NaN, -1 / 0.0, 1 / 0.0, 2e23),
                new SplittableRandom(1).longs(2000).mapToDouble(Double::longBitsToDouble))
            .toArray();
    write(folder, table("a.csv", (Object) numbers));
    assertThat(read("a.csv", 1).get(0).numbers(0, numbers.length)).isEqualTo(numbers);
  }

  @Test
  void anyTextReadsBackAndNoneIsAFormula() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] alphabet = "\"',=+-@ \t\r\n1θ😀".codePoints().toArray();
    Object[] texts = new Object[2000];
    for (int i = 0; i < texts.length; i++) {
      int[] text = random.ints(i % 5, 0, alphabet.length).map(c -> alphabet[c]).toArray();
      texts[i] = new String(text, 0, text.length);
    }
    write(folder, table("a.csv", texts), table("b.csv", "=1+1", "-1+1", "@a", " =a", "a=", -1));
    assertThat(read("a.csv", texts.length).stream().map(line -> line.text(0)).toArray())
        .isEqualTo(texts);
    assertThat(Files.readAllLines(folder.resolve("b.csv")))
        .endsWith("\"'=1+1\"", "\"'-1+1\"", "\"'@a\"", "\"' =a\"", "\"a=\"", "-1");
  }

  @Test
  void everyChangedByteAndEveryCutIsRefusedByName() throws IOException {
    write(folder, table("a.csv", 1, 2));
    for (String name : List.of("manifest.csv", "a.csv")) {
      Path file = folder.resolve(name);
      byte[] good = Files.readAllBytes(file);
      for (int i = 0; i < good.length; i++) {
        byte[] changed = good.clone();
        changed[i] ^= 1;
        for (byte[] bad : List.of(changed, Arrays.copyOf(good, i))) {
          Files.write(file, bad);
          refused(() -> read("a.csv", 2), name, "damaged");
        }
      }
      Files.delete(file);
      refused(() -> read("a.csv", 2), name, "missing");
      Files.write(file, good);
    }
  }

  @Test
  void aNewerVersionOrAnotherKindIsNeitherReadNorOverwritten() {
    Save.write(folder, "test", 2, Map.of(), List.of());
    refused(() -> Save.read(folder, "test", 1), "version 2", "newer");
    refused(() -> write(folder), "version 2");
    refused(() -> Save.write(folder, "front", 2, Map.of(), List.of()), "mcondg test");
  }

  @Test
  void filesThatAreNotOursAreNeverTouched() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.csv"), "mine");
    refused(() -> write(folder, table("notes.csv")), "notes.csv");
    refused(() -> write(notes), "is a file");
    write(folder, table("a.csv"), table("b.csv"), table("c.csv"));
    Path edited = Files.writeString(folder.resolve("b.csv"), "mine");
    refused(() -> write(folder, table("b.csv")), "b.csv", "changed");
    write(folder, table("a.csv", 1));
    assertThat(folder.toFile().list()).containsOnly("manifest.csv", "a.csv", "b.csv", "notes.csv");
    Save.read(folder, "test", 1).delete();
    assertThat(Save.entries(folder)).containsExactly(edited, notes);
    Path manifest = Files.writeString(folder.resolve("manifest.csv"), "mine");
    refused(() -> write(folder), "not written by mcondg");
    assertThat(List.of(notes, edited, manifest)).allSatisfy(f -> assertThat(f).hasContent("mine"));
  }

  @Test
  void aWriteInterruptedInItsSecondTableLeavesTheEarlierSaveWhole() {
    write(folder, table("a.csv", 1), table("b.csv", 1));
    Object interrupter =
        new Object() {
          @Override
          public String toString() {
            Thread.currentThread().interrupt();
            return "2";
          }
        };
    assertThatThrownBy(() -> write(folder, table("a.csv", 2), table("b.csv", interrupter)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(read("a.csv", 1).get(0).integer(0)).isOne();
    assertThat(folder.toFile().list()).containsOnly("manifest.csv", "a.csv", "b.csv");
  }

  @Test
  void aWriterKilledAfterItsCommitLeavesTheNewSaveWhole() throws IOException {
    List<String> files = List.of("a.csv", "manifest.csv", "b.csv");
    Path committed = folder.resolve(".mcondg-committed");
    for (int moved = 0; moved <= files.size(); moved++) {
      write(folder, table("a.csv", 1), table("b.csv", 1));
      assertThat(committed).doesNotExist();
      write(committed, table("a.csv", 2), table("b.csv", 2));
      for (String name : files.subList(0, moved)) {
        Files.delete(folder.resolve(name));
        Files.move(committed.resolve(name), folder.resolve(name));
      }
      assertThat(read("a.csv", 1).get(0).integer(0)).isEqualTo(2);
      assertThat(read("b.csv", 1).get(0).integer(0)).isEqualTo(2);
    }
  }

  @Test
  void theDraftOfAKilledWriterIsClearedAway() throws IOException {
    Path draft = folder.resolve(".mcondg-writing-999999999-" + UUID.randomUUID());
    Files.writeString(Files.createDirectory(draft).resolve("a.csv"), "half");
    write(folder);
    assertThat(folder.toFile().list()).containsOnly("manifest.csv");
  }

  @Test
  void aFileInPlaceOfTheFolderAndChangedLineEndsAreNamedAsTheCause() throws IOException {
    write(folder, table("a.csv", 1));
    Path manifest = folder.resolve("manifest.csv");
    refused(() -> Save.read(manifest, "test", 1), "is a file", "needs a folder");
    Files.writeString(manifest, Files.readString(manifest).replace("\n", "\r\n"));
    refused(() -> read("a.csv", 1), "manifest.csv", "CRLF", ".gitattributes");
  }
}
