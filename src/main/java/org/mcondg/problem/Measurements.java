package org.mcondg.problem;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.data.csv.DataSource;
import org.mcondg.internal.data.csv.DataSource.Format;
import org.mcondg.internal.data.csv.NumericColumns;
import org.mcondg.internal.data.regression.MeasuredRuns;
import org.mcondg.problem.ResponseRole.Kind;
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
  private static final Format INFERRED = new Format(null, null, null);

  private final DataSource source;
  private final Format format;
  private final List<Factor> factors;
  private final List<String> components;
  private final List<ResponseRole> roles;

  private record Factor(String name, @Nullable Box range) {}

  private Measurements(
      DataSource source,
      Format format,
      List<Factor> factors,
      List<String> components,
      List<ResponseRole> roles) {
    this.source = source;
    this.format = format;
    this.factors = factors;
    this.components = components;
    this.roles = roles;
  }

  /**
   * The rows of an .xlsx workbook, or of a text file with cells separated by commas, semicolons,
   * tabs or bars. The file may have 16 MB, and a workbook 64 MB when unpacked.
   */
  public static Measurements read(Path file) {
    return new Measurements(DataSource.of(file), INFERRED, List.of(), List.of(), List.of());
  }

  /** The rows of a table, as it is now. */
  public static Measurements of(Table table) {
    return new Measurements(DataSource.of(table), INFERRED, List.of(), List.of(), List.of());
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

  /**
   * Declares factors as the components of a mixture, and adds those that are not yet factors. Their
   * sum must be the same in every run, within 2% for rounding. Factors that sum to 1 or to 100 are
   * recognised without this call.
   */
  public Measurements mixture(String... names) {
    if (Stream.of(names).distinct().count() < Math.max(2, names.length) || !components.isEmpty()) {
      throw new IllegalArgumentException(
          "Name all the components of the mixture in one call: at least two, and each once.");
    }
    List<String> known = factorNames();
    Measurements more =
        factors(Stream.of(names).filter(name -> !known.contains(name)).toArray(String[]::new));
    return new Measurements(source, format, more.factors, List.of(names), roles);
  }

  /** Adds responses to minimise. */
  public Measurements minimize(String... names) {
    return withRoles(Stream.of(names).map(name -> new ResponseRole(name, Kind.MINIMIZE, 0)));
  }

  /** Adds responses to maximise. */
  public Measurements maximize(String... names) {
    return withRoles(Stream.of(names).map(name -> new ResponseRole(name, Kind.MAXIMIZE, 0)));
  }

  /**
   * Adds a response that should be near a value. The objective is its distance from that value, in
   * its own unit, and has its name followed by " off target".
   */
  public Measurements target(String name, double value) {
    return withRoles(Stream.of(new ResponseRole(name, Kind.TARGET, value)));
  }

  /** Requires a fitted response to be at least a limit. It need not be an objective. */
  public Measurements atLeast(String name, double limit) {
    return withRoles(Stream.of(new ResponseRole(name, Kind.AT_LEAST, limit)));
  }

  /** Requires a fitted response to be at most a limit. It need not be an objective. */
  public Measurements atMost(String name, double limit) {
    return withRoles(Stream.of(new ResponseRole(name, Kind.AT_MOST, limit)));
  }

  /** Chooses a workbook's sheet. By default it is the one sheet that has the wanted columns. */
  public Measurements sheet(String name) {
    return withFormat(new Format(format.charset(), format.decimalMark(), name));
  }

  /** States the encoding of a file that has no byte-order mark. */
  public Measurements charset(Charset encoding) {
    return withFormat(new Format(encoding, format.decimalMark(), format.sheet()));
  }

  /** States the decimal mark, '.' or ','. The other may then group thousands. */
  public Measurements decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("The decimal mark is '" + mark + "'. Give '.' or ','.");
    }
    return withFormat(new Format(format.charset(), mark, format.sheet()));
  }

  private Measurements withFormat(Format stated) {
    return new Measurements(source, stated, factors, components, roles);
  }

  private Measurements withFactors(Stream<Factor> more) {
    List<Factor> all = Stream.concat(factors.stream(), more).toList();
    return new Measurements(source, format, all, components, roles);
  }

  private Measurements withRoles(Stream<ResponseRole> more) {
    List<ResponseRole> all = Stream.concat(roles.stream(), more).toList();
    return new Measurements(source, format, factors, components, all);
  }

  private List<String> factorNames() {
    return factors.stream().map(Factor::name).toList();
  }

  /**
   * Fits a quadratic in the coded factors to each response, by least squares. It leaves out terms
   * that the runs cannot estimate, and runs that lack the response; {@link ResponseSurface#notes}
   * names them.
   *
   * @throws IllegalArgumentException if a value cannot be read, or the runs do not determine even a
   *     linear model
   */
  public ResponseSurfaces fit() {
    if (factors.isEmpty() || roles.stream().allMatch(ResponseRole::isLimit)) {
      throw new IllegalArgumentException(
          "A fit needs a factor and a response to optimise. Call factors(...), and minimize(...), maximize(...) or target(...), first.");
    }
    Stream<String> responses =
        roles.stream()
            .sorted(Comparator.comparing(ResponseRole::isLimit))
            .map(ResponseRole::response)
            .distinct();
    List<String> names = Stream.concat(factorNames().stream(), responses).toList();
    int n = factors.size();
    NumericColumns columns = source.read(names, n, format);
    MeasuredRuns runs =
        new MeasuredRuns(
            names,
            columns,
            factors.stream().map(Factor::range).toList(),
            components.stream().map(names::indexOf).toList());
    List<Variable> variables =
        IntStream.range(0, n)
            .mapToObj(j -> new Variable(names.get(j), columns.units.get(j)))
            .toList();
    List<ResponseSurface> surfaces = new ArrayList<>();
    for (int k = n; k < names.size(); k++) {
      boolean maximized = roles.contains(new ResponseRole(names.get(k), Kind.MAXIMIZE, 0));
      surfaces.add(
          new ResponseSurface(
              new Objective(names.get(k), columns.units.get(k), maximized), runs.sample(k)));
    }
    return new ResponseSurfaces(columns.title, variables, surfaces, roles, false);
  }
}
