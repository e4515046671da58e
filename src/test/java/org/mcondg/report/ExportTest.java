package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.QuickChart;
import org.knowm.xchart.XYChart;
import org.mcondg.internal.view.text.Latex;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Everything here runs in a locale with a decimal comma and a dotless i. */
class ExportTest {
  private static final String NAME = "=<b>&_%|\"θ'$";
  private static final Table TABLE =
      Rows.of(NAME, NAME, "x").add("[a]*", -0.5).add("-1", 1.5e-7).table();
  private static final double[] UNIT = {0, 1.5};

  private final Locale usual = Locale.getDefault();
  @TempDir Path folder;

  @BeforeEach
  void speakTurkish() {
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
  }

  @AfterEach
  void speakAsUsual() {
    Locale.setDefault(usual);
  }

  private String saved(Table table, String name) throws IOException {
    return Files.readString(Export.save(table, folder.resolve(name)));
  }

  private Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  @Test
  void csvDisarmsFormulasButNotNegativeNumbers() throws IOException {
    assertThat(saved(TABLE, "new/t.CSV"))
        .isEqualTo("\"'=<b>&_%|\"\"θ'$\",x\n[a]*,-0.5\n'-1,1.5E-7\n");
  }

  @Test
  void csvKeepsEveryBitWhateverIsShown() throws IOException {
    double[] values =
        new Random(1)
            .longs(500)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    Table table = Tables.withDigits(Table.create("t", DoubleColumn.create("v", values)), 2);
    assertThat(saved(table, "t.csv").lines().skip(1).mapToDouble(Double::parseDouble).toArray())
        .isEqualTo(values);
    Table odd = Rows.of("", "v").add(Double.NEGATIVE_INFINITY).add(Double.NaN).table();
    assertThat(saved(odd, "t.csv")).isEqualTo("v\n-Inf\n\"\"\n");
  }

  @Test
  void markdownAndHtmlKeepNamesAsText() throws Exception {
    assertThat(saved(TABLE, "t.md"))
        .isEqualTo(
            """
            | =&lt;b&gt;&amp;\\_%\\|"θ'\\$ | x |
            | :--- | ---: |
            | \\[a\\]\\* | -0.5 |
            | -1 | 1.500e-7 |
            """);
    Document html = xml(Files.writeString(folder.resolve("t.xml"), Export.html(TABLE)));
    assertThat(html.getElementsByTagName("p").item(0).getTextContent()).isEqualTo(NAME);
    assertThat(html.getElementsByTagName("th").item(0).getTextContent()).isEqualTo(NAME);
  }

  @Test
  void latexIsAsciiBooktabsWithGroupedHeadings() throws IOException {
    assertThat(saved(TABLE, "t.tex"))
        .matches("\\p{ASCII}*")
        .contains(
            "=\\textless{}b\\textgreater{}\\&\\_\\%$\\vert$\\texttt{\\char34}$\\theta$\\textquotesingle{}\\$ & x \\\\")
        .contains(
            "\\midrule\n{[}a{]}{*} & $-0.5$ \\\\\n-1 & $1.500 \\times 10^{-7}$ \\\\\n\\bottomrule");
    assertThat(Export.latex(Rows.of("", "p", "AS: g₁", "AS: R²").table()))
        .contains("\\multicolumn{2}{c}{AS} \\\\\n\\cmidrule(lr){2-3}\np & g$_{1}$ & R$^{2}$");
  }

  @Test
  void aFigureKeepsItsNamesAsTextInSvgAndPdf() throws Exception {
    Figure figure = Figure.of(NAME).line("a", UNIT, UNIT).size(320, 240);
    Document svg = xml(Export.save(figure, folder.resolve("f.svg")));
    NodeList texts = svg.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(k -> texts.item(k).getTextContent()))
        .contains(NAME, "1.5");
    assertThat(texts.item(0).getAttributes().getNamedItem("style").getNodeValue())
        .endsWith(";font-family:'Liberation Sans',Arial,sans-serif;font-size:11.5px;");
    assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 320 240");
    assertThat(Files.readString(folder.resolve("f.svg"))).doesNotContainPattern("=\"\\d+,\\d+\"");
    try (PDDocument pdf = Loader.loadPDF(Export.save(figure, folder.resolve("f.pdf")).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(NAME, "1.5");
    }
  }

  @Test
  void aPlainXChartChartGoesToEveryFormat() throws Exception {
    XYChart chart = QuickChart.getChart(NAME, "x", "y", "a", UNIT, UNIT);
    assertThat(ImageIO.read(Export.save(chart, folder.resolve("c.png")).toFile()).getWidth())
        .isEqualTo(2 * chart.getWidth());
    assertThat(
            xml(Export.save(chart, folder.resolve("c.svg")))
                .getElementsByTagName("title")
                .item(0)
                .getTextContent())
        .isEqualTo(NAME + ". A chart of a.");
    try (PDDocument pdf = Loader.loadPDF(Export.save(chart, folder.resolve("c.pdf")).toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(0.75f * chart.getWidth());
    }
  }

  @Test
  void aFailedSaveLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("c.png"), "earlier");
    XYChart broken =
        new XYChart(200, 200) {
          @Override
          public void paint(Graphics2D g, int width, int height) {
            throw new IllegalStateException("broken");
          }
        };
    assertThatThrownBy(() -> Export.save(broken, file)).hasMessage("broken");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Export.save(TABLE, file))
        .withMessageContaining(".csv, .md, .tex");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("c.png");
  }

  @Test
  void aLongTableIsShownByItsEndsAndSavedWhole() throws IOException {
    Table table = Table.create("t", DoubleColumn.create("v", Figure.counting(0, 100_000)));
    for (String shown : List.of(Export.html(table), Export.text(table))) {
      assertThat(shown).hasSizeLessThan(5000).contains("99999", "99,980 of 100,000 rows");
    }
    assertThat(saved(table, "t.csv")).hasLineCount(100_001);
  }

  @Test
  void latexSpellsOutAllGreekAndAccentsThatUnicodeKeepsApart() {
    String greek =
        IntStream.rangeClosed('Ά', 'ώ')
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertThat(Latex.escape(greek + "∑∆′≪∉xᵀ")).matches("\\p{ASCII}*");
    assertThat(Latex.escape("x\u0304 θ\u0302 Ώ e\u0301 \u2126 %\u20d7"))
        .isEqualTo("\\={x} $\\hat{\\theta}$ $\\acute{\\Omega}$ é $\\Omega$ \\%\u20d7");
  }

  @Test
  void csvGuardsTextAsASaveDoesSoThatOneApostropheCanAlwaysComeOff() throws IOException {
    Table table = Rows.of("", "v").add("＝1").add("\u00a0=1").add("'a").add("a=").table();
    assertThat(saved(table, "t.csv")).isEqualTo("v\n'＝1\n'\u00a0=1\n''a\na=\n");
  }

  @Test
  void aLegendNamesNumbersWithADecimalPointAndKeepsCloseOnesApart() {
    Rows rows = Rows.of("", "x", "y", "k").add(1, 1, 0.1 + 0.2).add(2, 2, 1.5);
    assertThat(Charts.scatter(rows.table(), "x", "y", "k").altText())
        .contains("k = 0.3", "k = 1.5")
        .doesNotContain("0.3000");
    assertThat(Charts.scatter(rows.add(3, 3, 1.50001).table(), "x", "y", "k").altText())
        .contains("k = 1.50001");
  }

  @Test
  void anSvgIsWellFormedWhateverItsText() throws Exception {
    Figure figure = Figure.of("a\uffff\0b").size(200, 200);
    Document svg = xml(Export.save(figure, folder.resolve("f.svg")));
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).startsWith("a  b");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Path file = Export.save(TABLE, folder.resolve("t.csv"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.getPosixFilePermissions(Export.save(TABLE, file)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }
}
