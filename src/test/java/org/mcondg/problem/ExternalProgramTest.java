package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.front.Front;

/** The manual's recipe for an external program, compiled from the page and run on shell scripts. */
@DisabledOnOs(OS.WINDOWS)
class ExternalProgramTest {
  private static final String IMPORTS =
      "import java.nio.file.*; import java.time.*; import java.util.*; import java.util.stream.*;"
          + " import org.mcondg.problem.*;\n";

  @TempDir static Path folder;

  private static URLClassLoader loader;

  @BeforeAll
  static void compileTheRecipe() throws Exception {
    Matcher block =
        Pattern.compile("```java\n([^`]*record Program[^`]*)```")
            .matcher(Files.readString(Path.of("docs/simulators.md")));
    assertThat(block.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Program.java"), IMPORTS + block.group(1));
    String[] options = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Simulation.class.getClassLoader());
  }

  @AfterAll
  static void closeTheLoader() throws Exception {
    loader.close();
  }

  private static Problem running(String script, int seconds) throws Exception {
    Constructor<?> recipe = loader.loadClass("Program").getDeclaredConstructors()[0];
    recipe.setAccessible(true);
    Object program =
        recipe.newInstance(Duration.ofSeconds(seconds), List.of("sh", "-c", script, "sh"));
    return Problem.builder()
        .variable("x", 0, 9)
        .variable("y", 0, 9)
        .simulation((Simulation) program, "a", "b")
        .minimize("f", "a - b")
        .minimize("g", "b")
        .build();
  }

  @Test
  void theProgramGetsTheVariablesAndItsFolderIsRemoved() throws Exception {
    Path note = folder.resolve("where");
    Problem swapped = running("pwd > '" + note + "'; touch scratch; echo $2 $1", 60);
    assertThat(swapped.values(1e-7, 5)).containsExactly(5 - 1e-7, 1e-7);
    assertThat(Path.of(Files.readString(note).strip())).doesNotExist();
  }

  @Test
  void aFrontListsTheCallsThatRanOutOfTimeAndGoesOn() throws Exception {
    Problem hanging = running("case $1 in 9.0) exec sleep 100;; esac; echo $1 $2", 3);
    Front front =
        Front.of(hanging)
            .startFrom(new double[] {9, 1})
            .budget(8)
            .threads(4)
            .skipFailures()
            .build();
    assertThat(front.evaluations()).isEqualTo(8);
    assertThat(front.failures())
        .anyMatch(each -> each.x()[0] == 9 && each.cause().contains("No answer within 3000 ms"));
    assertThat(List.of(front.x())).isNotEmpty().allMatch(x -> x[0] < 9);
  }

  @Test
  void aProgramThatFailsIsQuotedWhateverItsEncoding() {
    assertThatThrownBy(() -> running("printf 'mesh broke \\377' >&2; exit 3", 60).values(1, 1))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Exit code 3: mesh broke");
  }

  @Test
  void aProgramThatHangsIsKilledWithItsChildren() throws Exception {
    Path note = folder.resolve("child");
    assertThatThrownBy(() -> running("sleep 100 & echo $! > '" + note + "'; wait", 2).values(1, 1))
        .hasMessageContaining("No answer within 2000 ms");
    ProcessHandle child =
        ProcessHandle.of(Long.parseLong(Files.readString(note).strip())).orElse(null);
    // A killed orphan has no command any more, even where nothing reaps it.
    for (int wait = 0; child != null && child.info().command().isPresent(); wait++) {
      assertThat(wait).isLessThan(200);
      TimeUnit.MILLISECONDS.sleep(50);
    }
  }
}
