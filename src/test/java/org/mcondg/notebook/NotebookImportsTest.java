package org.mcondg.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On IJava 1.3.0, an import in a later cell sets the variables of earlier cells to null. */
class NotebookImportsTest {
  /** An import statement, or a script that may hold some. */
  private static final Pattern IMPORT =
      Pattern.compile(
          "\\bimport\\s+(static\\s+)?[\\w.*]+\\s*(;|$)|^\\s*%load\\b.*", Pattern.MULTILINE);

  static List<Path> notebooks() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("notebooks"))) {
      return files.filter(file -> file.toString().endsWith(".ipynb")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void onlyTheFirstCodeCellImports(Path notebook) throws IOException {
    assertThat(lateImports(Files.readString(notebook)))
        .as("Move these imports to the first code cell of %s", notebook)
        .isEmpty();
  }

  @Test
  void anImportInALaterCodeCellIsFound() {
    String notebook =
        """
        {"cells": [
          {"cell_type": "markdown", "source": ["import java.io.*;"]},
          {"cell_type": "code", "source": ["%load setup.jsh\\n", "import java.math.*;"]},
          {"cell_type": "code", "source": ["int x = 1;\\n", "import static a.B.*;\\n"]},
          {"cell_type": "code", "source": "int y = 2; import a.C"}]}
        """;
    assertThat(lateImports(notebook)).containsExactly("import static a.B.*;", "import a.C");
  }

  private static List<String> lateImports(String notebook) {
    return JsonParser.parseString(notebook)
        .getAsJsonObject()
        .getAsJsonArray("cells")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(cell -> cell.get("cell_type").getAsString().equals("code"))
        .skip(1)
        .flatMap(cell -> IMPORT.matcher(source(cell)).results())
        .map(MatchResult::group)
        .toList();
  }

  private static String source(JsonObject cell) {
    JsonElement source = cell.get("source");
    return source.isJsonArray()
        ? source.getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .collect(Collectors.joining())
        : source.getAsString();
  }
}
