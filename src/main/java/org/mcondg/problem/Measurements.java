package org.mcondg.problem;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.csv.DelimitedFile;
import org.mcondg.internal.csv.Numerals;
import org.mcondg.internal.csv.RawColumns;
import org.mcondg.internal.regression.QuadraticDesign;
import org.mcondg.region.Box;
import tech.tablesaw.api.Table;

/**
 * The runs of an experiment, and which columns to fit. Each call returns a new value.
 *
 * <pre>{@code
 * Problem problem = Measurements.read(Path.of("runs.csv"))
 *     .factors("temperature", "time").maximize("yield").minimize("impurity")
 *     .fit().problem();
 * }</pre>
 *
 * <p>A name finds its column whatever the letter case and spacing, and with or without a unit in
 * brackets. Other columns are ignored.
 */
public final class Measurements {
  private final Source source;
  private final List<Factor> factors;
  private final List<Objective> responses;
  private final @Nullable Charset charset;
  private final @Nullable Character decimalMark;

  @FunctionalInterface
  private interface Source {
    RawColumns columns(List<String> names, @Nullable Charset charset);
  }

  private record Factor(String name, @Nullable Box range) {}

  private Measurements(
      Source source,
      List<Factor> factors,
      List<Objective> responses,
      @Nullable Charset charset,
      @Nullable Character decimalMark) {
    this.source = source;
    this.factors = factors;
    this.responses = responses;
    this.charset = charset;
    this.decimalMark = decimalMark;
  }

  /** The rows of a text file, with cells separated by commas, semicolons, tabs or bars. */
  public static Measurements read(Path file) {
    return new Measurements(new DelimitedFile(file)::columns, List.of(), List.of(), null, null);
  }

  /** The rows of a table, as it is now. */
  public static Measurements of(Table table) {
    Table copy = table.copy();
    return new Measurements(
        (names, unused) -> RawColumns.of(copy, names), List.of(), List.of(), null, null);
  }

  /** Adds factors, each to range from its least to its greatest measured value. */
  public Measurements factors(String... names) {
    return withFactors(Stream.of(names).map(name -> new Factor(name, null)));
  }

  /** Adds a factor with the range over which it is coded to [−1, 1] and optimised. */
  public Measurements factor(String name, double lower, double upper) {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new IllegalArgumentException(
          "The factor '"
              + name
              + "' has the range ["
              + lower
              + ", "
              + upper
              + "]. Give two different finite numbers, the lower first.");
    }
    return withFactors(Stream.of(new Factor(name, Box.cube(1, lower, upper))));
  }

  /** Adds responses to minimise. */
  public Measurements minimize(String... names) {
    return withResponses(Stream.of(names).map(Objective::minimize));
  }

  /** Adds responses to maximise. */
  public Measurements maximize(String... names) {
    return withResponses(Stream.of(names).map(Objective::maximize));
  }

  /** States the encoding of a file that has no byte-order mark. */
  public Measurements charset(Charset encoding) {
    return new Measurements(source, factors, responses, encoding, decimalMark);
  }

  /** States the decimal mark, '.' or ','. The other may then group thousands. */
  public Measurements decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("The decimal mark is '" + mark + "'. Give '.' or ','.");
    }
    return new Measurements(source, factors, responses, charset, mark);
  }

  private Measurements withFactors(Stream<Factor> more) {
    List<Factor> all = Stream.concat(factors.stream(), more).toList();
    return new Measurements(source, all, responses, charset, decimalMark);
  }

  private Measurements withResponses(Stream<Objective> more) {
    List<Objective> all = Stream.concat(responses.stream(), more).toList();
    return new Measurements(source, factors, all, charset, decimalMark);
  }

  /**
   * Fits a full quadratic in the coded factors to each response, by least squares.
   *
   * @throws IllegalArgumentException if a value cannot be read, or the runs do not determine one
   */
  public ResponseSurfaces fit() {
    if (factors.isEmpty() || responses.isEmpty()) {
      throw new IllegalArgumentException(
          "A fit needs a factor and a response. Call factors(...), and minimize(...) or"
              + " maximize(...), first.");
    }
    List<String> names =
        Stream.concat(factors.stream().map(Factor::name), responses.stream().map(Objective::name))
            .toList();
    RawColumns raw = source.columns(names, charset);
    double[][] columns = Numerals.read(raw, decimalMark);
    int n = factors.size();
    QuadraticDesign design =
        new QuadraticDesign(names, columns, factors.stream().map(Factor::range).toList());
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      variables.add(new Variable(names.get(j), raw.units().get(j)));
    }
    List<ResponseSurface> surfaces = new ArrayList<>();
    for (int i = n; i < names.size(); i++) {
      Objective response =
          new Objective(names.get(i), raw.units().get(i), responses.get(i - n).maximized());
      surfaces.add(new ResponseSurface(response, design, columns[i]));
    }
    return new ResponseSurfaces(raw.title(), variables, design.box, surfaces);
  }
}
