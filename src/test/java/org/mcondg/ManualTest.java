package org.mcondg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's Java compiles and runs, with the imports that a notebook has, and its links lead
 * somewhere.
 */
class ManualTest {
  private static final Pattern JAVA =
      Pattern.compile("^```java\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("./README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static Stream<Path> pagesWithJava() throws IOException {
    return pages().stream().filter(page -> JAVA.matcher(read(page)).find());
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theSnippetsOfAPageRunInOrder(Path page, @TempDir Path folder) throws Exception {
    String code = matches(JAVA, read(page), 1);
    String imports = matches(IMPORT, read(Path.of("notebooks/setup.jsh")) + code, 0);
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            imports
                + "\npublic class Page implements java.util.concurrent.Callable<Void> {\n"
                + "public Void call() throws Exception {\n"
                + IMPORT.matcher(code).replaceAll("")
                + "\nreturn null; } }");
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                output,
                output,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s", output).isZero();

    PrintStream console = System.out;
    System.setOut(new PrintStream(output, false, StandardCharsets.UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      ((Callable<?>) loader.loadClass("Page").getConstructor().newInstance()).call();
    } finally {
      System.setOut(console);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkOfAPageLeadsToAFile(Path page) {
    assertThat(matches(LINK, read(page), 1).lines().map(page::resolveSibling))
        .allMatch(Files::exists);
  }

  private static String matches(Pattern pattern, String text, int group) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> match.group(group))
        .collect(Collectors.joining("\n"));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
