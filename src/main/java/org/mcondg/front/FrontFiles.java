package org.mcondg.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mcondg.internal.data.csv.CsvLine;
import org.mcondg.internal.data.store.Save;
import org.mcondg.internal.data.store.Save.CsvFile;
import org.mcondg.internal.drive.simulation.Simulations;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** The saved form of a front, which docs/formats.md describes. */
final class FrontFiles {
  private static final String KIND = "front";
  private static final int VERSION = 3;
  private static final String COLUMNS = "columns.csv";
  private static final String POINTS = "points.csv";
  private static final String CONSTRAINTS = "constraints.csv";
  private static final String MULTIPLIERS = "multipliers.csv";
  private static final String BOUNDS = "bounds.csv";
  private static final String FAILURES = "failures.csv";
  private static final String WARNINGS = "warnings.csv";
  private static final String VARIABLE = "variable";
  private static final String MAXIMIZE = "maximize";

  /** More prices for each design would make those of a large front outweigh its points. */
  private static final int MOST_BOUNDS = 1000;

  private FrontFiles() {}

  static void requireWritable(Path folder) {
    Save.requireWritable(
        folder,
        KIND,
        VERSION,
        List.of(COLUMNS, POINTS, CONSTRAINTS, MULTIPLIERS, BOUNDS, WARNINGS, FAILURES));
  }

  private static Map<String, String> settings(FrontColumns columns, SearchRecord search) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("problem", columns.problem());
    settings.put("size", Integer.toString(search.size()));
    settings.put("budget", Long.toString(search.budget()));
    settings.put("seed", Long.toString(search.seed()));
    settings.put("evaluations", Long.toString(search.evaluations()));
    settings.put("found", Integer.toString(search.found()));
    Quality quality = search.quality();
    settings.put("reason", quality.reason().name());
    settings.put("estimated_error", Double.toString(quality.estimatedError()));
    settings.put("error_bound", Double.toString(quality.errorBound().orElse(Double.NaN)));
    settings.put("bound_proven", Boolean.toString(quality.convex));
    return settings;
  }

  static void write(
      Path folder,
      FrontColumns columns,
      SearchRecord search,
      List<Design> designs,
      boolean withSensitivities) {
    List<List<double[]>> rows =
        designs.stream().map(design -> List.of(design.x(), design.objectives())).toList();
    List<Sensitivity> sensitivities =
        withSensitivities
            ? designs.stream().flatMap(design -> design.sensitivity().stream()).toList()
            : List.of();
    List<CsvFile> tables =
        List.of(
            roles(columns, search.constant()),
            new CsvFile(POINTS, columns.names(), rows),
            constraints(columns),
            multipliers(columns, sensitivities),
            bounds(columns, sensitivities),
            warnings(designs),
            failures(columns, search.failures()));
    Map<String, String> settings = settings(columns, search);
    tables.forEach(table -> settings.put(stem(table.file()), "" + table.rows().size()));
    Save.write(folder, KIND, VERSION, settings, tables);
  }

  /** The manifest gives the number of a table's rows under this key. */
  private static String stem(String file) {
    return file.substring(0, file.indexOf('.'));
  }

  private static CsvFile roles(FrontColumns columns, List<Integer> constant) {
    List<List<Object>> roles = new ArrayList<>();
    for (Variable variable : columns.variables()) {
      int lower = 2 * roles.size();
      double[] bounds = {columns.bounds().value(lower), columns.bounds().value(lower + 1)};
      roles.add(List.of(VARIABLE, variable.name(), variable.unit(), bounds, false));
    }
    double[] open = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < columns.objectives().size(); i++) {
      Objective objective = columns.objectives().get(i);
      String role = objective.maximized() ? MAXIMIZE : "minimize";
      roles.add(List.of(role, objective.name(), objective.unit(), open, constant.contains(i)));
    }
    return new CsvFile(
        COLUMNS, List.of("role", "name", "unit", "lower", "upper", "constant"), roles);
  }

  private static CsvFile constraints(FrontColumns columns) {
    return new CsvFile(
        CONSTRAINTS,
        List.of("name", "equality", "linear"),
        columns.constraints().stream()
            .map(each -> List.of(each.name(), each.equality(), each.linear()))
            .toList());
  }

  private static CsvFile multipliers(FrontColumns columns, List<Sensitivity> sensitivities) {
    return new CsvFile(
        MULTIPLIERS,
        multiplierNames(columns),
        sensitivities.stream()
            .map(each -> List.of(Arrays.copyOf(each.row, Sensitivity.firstBound(columns))))
            .toList());
  }

  private static CsvFile bounds(FrontColumns columns, List<Sensitivity> sensitivities) {
    List<List<Object>> rows = new ArrayList<>();
    for (int k = 0; k < sensitivities.size(); k++) {
      Sensitivity each = sensitivities.get(k);
      for (int j :
          Arrays.stream(each.dearestBounds(MOST_BOUNDS)).map(b -> b / 2).distinct().toArray()) {
        rows.add(List.of(k, j, each.row[Sensitivity.firstBound(columns) + j]));
      }
    }
    return new CsvFile(BOUNDS, List.of("design", "variable", "multiplier"), rows);
  }

  private static CsvFile warnings(List<Design> designs) {
    List<List<Object>> rows = new ArrayList<>();
    for (int k = 0; k < designs.size(); k++) {
      int design = k;
      designs.get(k).warning().ifPresent(warning -> rows.add(List.of(design, warning)));
    }
    return new CsvFile(WARNINGS, List.of("design", "warning"), rows);
  }

  private static CsvFile failures(FrontColumns columns, List<Failure> failures) {
    List<String> names = new ArrayList<>(columns.names().subList(0, columns.variables().size()));
    names.add("cause");
    return new CsvFile(
        FAILURES,
        names,
        failures.stream().map(each -> List.<Object>of(each.x(), each.cause())).toList());
  }

  private static List<String> multiplierNames(FrontColumns columns) {
    List<String> names = new ArrayList<>(List.of("stationarity gap"));
    columns.objectives().forEach(objective -> names.add("weight of " + objective.name()));
    columns.constraints().forEach(constraint -> names.add("multiplier of " + constraint.name()));
    return names;
  }

  static Front read(Path folder) {
    if (!Save.exists(folder) && Simulations.wereBegunIn(folder)) {
      throw new IllegalArgumentException(
          folder + " holds unfinished work. Call build(folder) on the same problem to finish it.");
    }
    Save save = Save.read(folder, KIND, VERSION);
    FrontColumns columns = columns(save);
    int n = columns.variables().size();
    List<Failure> failures =
        rows(
            save,
            FAILURES,
            cells -> new Failure(columns.variables(), cells.numbers(0, n), cells.text(n)));
    SearchRecord search =
        new SearchRecord(
            Math.toIntExact(number(save, "size")),
            number(save, "budget"),
            number(save, "seed"),
            number(save, "evaluations"),
            Math.toIntExact(number(save, "found")),
            save.version() >= 2 ? quality(save) : Quality.UNKNOWN,
            failures,
            constant(save, n));
    return new Front(columns, search, designs(save, columns));
  }

  /** Whether the save is recent enough for its verdict to have come from the verifier. */
  static boolean hasVerifiedVerdict(Path folder) {
    return Save.read(folder, KIND, VERSION).version() >= 3;
  }

  /** The rows of a table. Version 1 had only the columns and the points, and 2 had no bounds. */
  private static <T> List<T> rows(Save save, String file, Function<CsvLine, T> reader) {
    List<T> rows = new ArrayList<>();
    int since = file.equals(COLUMNS) || file.equals(POINTS) ? 1 : file.equals(BOUNDS) ? 3 : 2;
    if (save.version() >= since) {
      save.rows(file, number(save, stem(file)), (cells, row) -> rows.add(reader.apply(cells)));
    }
    return List.copyOf(rows);
  }

  private static List<Design> designs(Save save, FrontColumns columns) {
    int width = columns.names().size();
    List<double[]> points = rows(save, POINTS, cells -> cells.numbers(0, width));
    List<double[]> multipliers = multipliers(save, columns);
    Map<Long, String> warnings = new HashMap<>();
    rows(save, WARNINGS, cells -> Map.entry(cells.integer(0), cells.text(1)))
        .forEach(each -> warnings.put(each.getKey(), each.getValue()));
    List<Design> designs = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Optional<double[]> saved =
          multipliers.isEmpty() ? Optional.empty() : Optional.of(multipliers.get(k));
      designs.add(new Design(columns, points.get(k), x -> saved, warnings.get((long) k)));
    }
    return List.copyOf(designs);
  }

  /** The numbers of each design's {@link Sensitivity}. */
  private static List<double[]> multipliers(Save save, FrontColumns columns) {
    int first = Sensitivity.firstBound(columns);
    List<double[]> all =
        rows(
            save,
            MULTIPLIERS,
            cells -> Arrays.copyOf(cells.numbers(0, first), first + columns.variables().size()));
    all.forEach(row -> Arrays.fill(row, first, row.length, Double.NaN));
    for (double[] saved : rows(save, BOUNDS, cells -> cells.numbers(0, 3))) {
      all.get((int) saved[0])[first + (int) saved[1]] = saved[2];
    }
    return all;
  }

  private static List<Integer> constant(Save save, int n) {
    List<Boolean> flags =
        rows(save, COLUMNS, cells -> save.version() >= 3 && Boolean.parseBoolean(cells.text(5)));
    return IntStream.range(0, flags.size() - n).filter(i -> flags.get(n + i)).boxed().toList();
  }

  private static DeclaredBounds bounds(Save save, List<Variable> variables) {
    if (save.version() < 3) {
      return DeclaredBounds.none(variables);
    }
    return new DeclaredBounds(
        variables,
        rows(save, COLUMNS, cells -> cells.numbers(3, 2)).stream()
            .limit(variables.size())
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  private static FrontColumns columns(Save save) {
    List<Variable> variables = new ArrayList<>();
    List<Objective> objectives = new ArrayList<>();
    for (List<String> row :
        rows(save, COLUMNS, cells -> List.of(cells.text(0), cells.text(1), cells.text(2)))) {
      if (row.get(0).equals(VARIABLE)) {
        variables.add(new Variable(row.get(1), row.get(2)));
      } else {
        objectives.add(new Objective(row.get(1), row.get(2), row.get(0).equals(MAXIMIZE)));
      }
    }
    List<Constraint> constraints =
        rows(
            save,
            CONSTRAINTS,
            cells ->
                new Constraint(
                    cells.text(0),
                    Boolean.parseBoolean(cells.text(1)),
                    Boolean.parseBoolean(cells.text(2))));
    return new FrontColumns(
        save.setting("problem"),
        List.copyOf(variables),
        List.copyOf(objectives),
        constraints,
        bounds(save, variables));
  }

  private static Quality quality(Save save) {
    double bound = Double.parseDouble(save.setting("error_bound"));
    return new Quality(
        Quality.Reason.valueOf(save.setting("reason")),
        Double.parseDouble(save.setting("estimated_error")),
        Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound),
        Boolean.parseBoolean(save.setting("bound_proven")));
  }

  private static long number(Save save, String key) {
    return Long.parseLong(save.setting(key));
  }
}
