package org.mcondg.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String RUNS =
      sheet(
          text("x") + text("y"),
          "<c><v>1</v></c><c><v>0.07</v></c>",
          "<c><v>2</v></c><c><v>1.25</v></c>",
          "<c><v>3</v></c><c><v>0.5</v></c>",
          "<c><v>4</v></c><c><v>2</v></c>");
  private static final String THIRD = "<c><v>0.5</v></c>";

  @TempDir Path folder;
  private boolean leftUncalculated;

  /** The fixture holds the tire runs, and was written with XlsxWriter. */
  @Test
  void aWorkbookWithTitlesUnitsAndFormulasGivesTheFitOfItsCsv() {
    ResponseSurfaces workbook = tire(Path.of("src/test/resources/tire.xlsx"));
    ResponseSurfaces text = tire(Path.of("data/tire/runs.csv"));
    assertThat(workbook.surfaces().stream().map(ResponseSurface::coefficients))
        .isEqualTo(text.surfaces().stream().map(ResponseSurface::coefficients).toList());
    assertThat(workbook.surface("elongation").response().unit()).isEqualTo("%");
    assertThat(workbook.surface("modulus").response().unit()).isEqualTo("psi");
  }

  private static ResponseSurfaces tire(Path file) {
    return Measurements.read(file)
        .factors("silica", "silane", "sulfur")
        .maximize("abrasion", "modulus", "elongation", "hardness")
        .fit();
  }

  @Test
  void theOneSheetWithTheColumnsIsTaken() throws IOException {
    assertThat(y(workbook("", sheet(text("x")), sheet(), RUNS)).observed())
        .containsExactly(0.07, 1.25, 0.5, 2);
  }

  @Test
  void ofTwoSheetsWithTheColumnsOneMustBeChosen() throws IOException {
    Measurements data = workbook("", RUNS, RUNS.replace("0.07", "9"));
    assertRefused(data, "The sheets [S1, S2] of runs.xlsx all have the wanted columns");
    assertThat(y(data.sheet("s2")).observed()).startsWith(9);
    assertRefused(data.sheet("S3"), "Choose one of [S1, S2]");
    assertRefused(Measurements.read(Path.of("data/tire/runs.csv")).sheet("S1"), "not a workbook");
  }

  @Test
  void aMisspeltColumnIsSoughtInTheClosestSheet() throws IOException {
    assertRefused(
        workbook("", sheet(text("notes")), RUNS.replace(">y<", ">yy<")),
        "No column is called 'y' in row 1 of sheet 'S2'");
  }

  @ParameterizedTest
  @CsvSource({
    "0.0%,%,7",
    "0.0\\ &quot;min&quot;,min,0.07",
    "[Red]0.0,'',0.07",
    "General,'',0.07",
    "'0,&quot;k&quot;','',0.07"
  })
  void aNumberKeepsItsDigitsAndTheUnitThatItsFormatShows(String format, String unit, double first)
      throws IOException {
    ResponseSurface y = y(workbook(format, RUNS.replace("</v></c><c>", "</v></c><c s=\"1\">")));
    assertThat(y.observed()).startsWith(first);
    assertThat(y.response().unit()).isEqualTo(unit);
  }

  @Test
  void aFormulaGivesItsStoredValueAndAnEmptyResultIsMissing() throws IOException {
    String runs =
        RUNS.replace("<v>0.07", "<f>A1/0</f><v>0.07")
            .replace(THIRD, "<c t=\"str\"><f>\"\"</f><v></v></c>");
    assertThat(y(workbook("", runs)).observed()).containsExactly(0.07, 1.25, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "<c><f>1/2</f><v/></c>,Row 4 of sheet 'S1' in runs.xlsx has a formula with no stored value",
    "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>,has '#DIV/0!'",
    "<c s=\"1\"><v>45413</v></c>,a date or time",
    "<c t=\"b\"><v>1</v></c>,has 'true'",
    "<c><v>0.5</c>,is damaged"
  })
  void aCellThatHoldsNoNumberIsNamed(String cell, String words) throws IOException {
    assertRefused(workbook("d-mmm", RUNS.replace(THIRD, cell)), words);
  }

  @Test
  void aStoredZeroIsRefusedIfTheWriterCalculatedNothing() throws IOException {
    String runs = RUNS.replace(THIRD, "<c><f>A4-3</f><v>0</v></c>");
    assertThat(y(workbook("", runs)).observed()).containsExactly(0.07, 1.25, 0, 2);
    leftUncalculated = true;
    assertRefused(workbook("", runs), "has a formula with no stored value");
    assertThat(y(workbook("", runs.replace("<v>0.07", "<f>7%</f><v>0.07"))).observed())
        .containsExactly(0.07, 1.25, 0, 2);
  }

  @Test
  void aWorkbookOverTheLimitsIsRefused() throws IOException {
    assertRefused(workbook("", RUNS + " ".repeat(64 << 20)), "64 MB when unpacked");
    String wide = "<row><c r=\"XFD9\"/></row>".repeat(1300);
    assertRefused(
        workbook("", RUNS.replace("</sheetData>", wide + "</sheetData>")), "20000000 cells");
  }

  private static void assertRefused(Measurements data, String words) {
    assertThatIllegalArgumentException().isThrownBy(() -> y(data)).withMessageContaining(words);
  }

  private static ResponseSurface y(Measurements data) {
    return data.factors("x").minimize("y").fit().surface("y");
  }

  private static String text(String text) {
    return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
  }

  private static String sheet(String... rows) {
    return "<worksheet><sheetData><row>"
        + String.join("</row><row>", rows)
        + "</row></sheetData></worksheet>";
  }

  /** Writes sheets S1, S2 and so on. Style 1 has the number format, and without one none exists. */
  private Measurements workbook(String format, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder linked = new StringBuilder();
    for (int k = 1; k <= sheets.length; k++) {
      parts.put("xl/" + k + ".xml", sheets[k - 1]);
      listed.append("<sheet name='S%d' r:id='%<d'/>".formatted(k));
      linked.append("<Relationship Id='%d' Target='%<d.xml'/>".formatted(k));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + listed
            + "</sheets><calcPr fullCalcOnLoad='"
            + leftUncalculated
            + "'/></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + linked + "</Relationships>");
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    if (!format.isEmpty()) {
      parts.put(
          "xl/styles.xml",
          "<styleSheet><numFmt numFmtId='164' formatCode='"
              + format
              + "'/><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    }
    Path file = folder.resolve("runs.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Measurements.read(file);
  }
}
