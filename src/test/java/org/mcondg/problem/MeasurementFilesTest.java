package org.mcondg.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementFilesTest {
  private static final String CLEAN =
      """
      run,wärme (°C),net cost,note
      1,10,1234.5,ok
      2,20,-0.25,ok
      3,30,7,ok
      4,40,2.125,ok
      """;
  private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');
  private static final String UNIT_ROW =
      CLEAN.replace(" (°C)", "").replace("note\n", "note\n,°C,,\n");
  private static final String UNITS_IN_CELLS = CLEAN.replace(" (°C)", "").replace("0,", "0 °C,");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250"})
  void anEncodingWithoutAMarkIsRecognised(String charset) throws IOException {
    assertClean(file(CLEAN, Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsObeyed(String charset) throws IOException {
    assertClean(file("\uFEFF" + CLEAN, Charset.forName(charset)));
  }

  static Stream<String> spellings() {
    return Stream.of(
        EUROPEAN,
        "sep=;\n" + EUROPEAN.replace("1234,5", "1.234,5"),
        EUROPEAN.replace("1234,5", "1\u202F234,5").replace(';', '\t'),
        CLEAN.replace("1234.5", "\"1,234.5\""),
        CLEAN.replace("-0.25", "−2.5E-1"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("2.125", "２．１２５").replace("(°C)", "（°C）"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n,,,\n"),
        CLEAN.replace(",", " ,\u00A0 "),
        CLEAN.replace(",ok", ""),
        CLEAN.replace("7,ok", "7,\"two\nlines, \"\"quoted\"\"\""),
        CLEAN.replace("7,ok", "7,5\" pipe"),
        CLEAN.replace("net cost", "Net_Cost"),
        CLEAN.replace("ä", "a\u0308"),
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN.replace("\n3", "\n# after lunch\nrun,wärme (°C),net cost,note\n3"),
        CLEAN + "\nMeasured in May, by the day shift\n,Unchecked,,\n",
        UNIT_ROW,
        UNIT_ROW.replace(",°C,,", "-,[°C],-"),
        UNIT_ROW.replace("\n3", "\nrun,wärme,net cost,note\n,°C,,\n3"),
        UNITS_IN_CELLS,
        UNITS_IN_CELLS.replace(" °C", "°C"),
        CLEAN.replace("0,", "0 °C,"),
        CLEAN.replace("\n3", "\n# lost, 2 samples\n3"),
        "Trial 7; net cost, by heat\n\n" + CLEAN);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aFileAsPeopleSaveItReadsLikeACleanOne(String text) throws IOException {
    assertClean(file(text, UTF_8));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("\n" + CLEAN.replace(",30,", ",,"), "Line 5 of runs.csv is missing its value"),
        arguments(CLEAN.replace(",30,", ",NA,"), "missing its value for 'wärme' (it has 'NA')"),
        arguments(CLEAN.replace(",7,", ",7d,"), "Line 4 of runs.csv has '7d' for 'net cost'"),
        arguments(CLEAN.replace(",7,", ",7%,"), "not a number"),
        arguments(
            UNITS_IN_CELLS.replace("30 °C", "86 °F"),
            "'86 °F' for 'wärme', which is not a number in '°C'"),
        arguments(UNITS_IN_CELLS.replace("30 °C", "30"), "not a number in '°C'"),
        arguments(CLEAN.replace("note\n", "note\n,K,,\n"), "both the unit '°C' and the unit 'K'"),
        arguments(UNIT_ROW.replace("\n3", "\n,K,€,\n3"), "Line 5 of runs.csv has 'K'"),
        arguments(CLEAN.replace(",7,", ",<0.1,"), "empty the cell if nothing was measured"),
        arguments(CLEAN.replace(",7,", ",1e999,"), "too large"),
        arguments(CLEAN.replace(",7,", ",7,5,"), "Line 4 of runs.csv has 5 cells"),
        arguments(CLEAN.replace(",7,ok", ",7,5,"), "Line 4 of runs.csv has 5 cells"),
        arguments(CLEAN.replace("3,30,7,ok", "3,7"), "Line 4 of runs.csv has 2 cells"),
        arguments(CLEAN + "#REF!,#REF!,#REF!,", "Line 6 of runs.csv has '#REF!'"),
        arguments(CLEAN.replace(",7,", ",7 1/2,"), "not a number"),
        arguments(CLEAN + "5", "Line 6 of runs.csv has 1 cell"),
        arguments(CLEAN.replace(",7,", ",\"7,5\","), "the same mark"),
        arguments(CLEAN.replace(",7,", ",\"7,500\","), "may be 7500.0 or 7.5"),
        arguments(CLEAN.replace("7,ok", "7,\"oops"), "Line 4 of runs.csv opens a quotation"),
        arguments(CLEAN.replace("\n3", "\n#3"), "Line 4 of runs.csv starts with #"),
        arguments(CLEAN + "Mean,25,310.8,", "Line 6 of runs.csv is labelled 'Mean'"),
        arguments(CLEAN.replace("net cost", "net cots"), "Did you mean 'net cots'?"),
        arguments(CLEAN.replace("note", "net cost"), "Columns [3, 4]"),
        arguments(CLEAN.replace(',', ' '), "No header row"),
        arguments(CLEAN.lines().findFirst().orElseThrow(), "Too few rows: there are 0"),
        arguments(CLEAN + "\0\0", "zero bytes"),
        arguments("PK\3\4", "Save the sheet as CSV"),
        arguments("", "runs.csv is empty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamed(String text, String words) throws IOException {
    Measurements data = columns(file(text, UTF_8));
    assertThatIllegalArgumentException().isThrownBy(data::fit).withMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({
    "#%,%",
    "# min,min",
    "$#,$",
    "# €,€",
    "#eV,eV",
    "# m/s²,m/s²",
    "# N m,N m",
    "# 1/min,1/min"
  })
  void aUnitThroughoutAColumnIsKept(String form, String unit) throws IOException {
    StringBuilder text = new StringBuilder("x;y\n0;\n");
    List<String> values = List.of("1.234,5", "-0,25", "7e1", "2");
    for (int k = 0; k < 4; k++) {
      text.append(k).append(';').append(form.replace("#", values.get(k))).append('\n');
    }
    ResponseSurface y = file(text.toString(), UTF_8).factors("x").minimize("y").fit().surface("y");
    assertThat(y.observed()).containsExactly(1234.5, -0.25, 70, 2);
    assertThat(y.response().unit()).isEqualTo(unit);
  }

  @Test
  void anUnprovedDecimalMarkMustBeStated() throws IOException {
    Measurements data = file("x;y\n1;1.250\n2;3\n3;4\n4;9", UTF_8).factors("x").minimize("y");
    assertThatIllegalArgumentException()
        .isThrownBy(data::fit)
        .withMessageContainingAll("Line 2", "'1.250'", "decimalMark");
    assertThat(data.decimalMark('.').fit().surface("y").observed()).startsWith(1.25);
    assertThat(data.decimalMark(',').fit().surface("y").observed()).startsWith(1250);
  }

  @Test
  void aCodePageThatChangesANameOrAUnitMustBeStated() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Measurements data = file("x (кг),цена,y\n1,1,1\n2,3,3\n3,4,4\n4,9,9", cyrillic).factors("x");
    for (String response : new String[] {"цена", "y"}) {
      assertThatIllegalArgumentException()
          .isThrownBy(data.minimize(response)::fit)
          .withMessageContaining("charset(");
      assertThat(data.minimize(response).charset(cyrillic).fit().problem().variables())
          .containsExactly(new Variable("x", "кг"));
    }
  }

  @Test
  void namesThatDifferOnlyInCaseKeepTheirOwnColumns() throws IOException {
    Measurements data = file("t,T\n1,5\n2,3\n3,4\n4,9", UTF_8).factors("T").minimize("t");
    assertThat(data.fit().surface("t").observed()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> Measurements.read(folder.resolve("absent.csv")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("absent.csv");
  }

  private Measurements file(String text, Charset charset) throws IOException {
    return Measurements.read(Files.write(folder.resolve("runs.csv"), text.getBytes(charset)));
  }

  private static Measurements columns(Measurements data) {
    return data.factors("wärme").minimize("net cost");
  }

  private static void assertClean(Measurements data) {
    ResponseSurfaces fit = columns(data).fit();
    assertThat(fit.surface("net cost").observed()).containsExactly(1234.5, -0.25, 7, 2.125);
    assertThat(fit.problem().variables()).containsExactly(new Variable("wärme", "°C"));
    assertThat(fit.problem().region().bounds().center()).containsExactly(25);
  }
}
