package org.mcondg.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.view.explorer.ExplorerPage;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.problem.Objective;
import org.mcondg.problem.ResponseSurfaces;

/**
 * An interactive page for choosing a design from one or more fronts: a scatter plot, parallel
 * coordinates and a table, all linked. It is one HTML file that works offline, and in a notebook it
 * shows itself as a cell's last expression. It holds each design's {@link Design#warning}, and its
 * {@link Design#sensitivity} where that is known. An explorer is immutable.
 *
 * <pre>{@code
 * Explorer.of(front).save("front.html");
 * Explorer.of("steel", steel).with("aluminium", aluminium).mark("today's", current);
 * }</pre>
 */
public final class Explorer {
  /** A browser holds all the numbers at once, and this many make a page of about 100 MB. */
  private static final long MOST_NUMBERS = 5_000_000;

  private final String title;
  private final Map<String, Front> fronts;
  private final Map<String, Design> marks;
  private final @Nullable ResponseSurfaces fit;

  private Explorer(
      String title,
      Map<String, Front> fronts,
      Map<String, Design> marks,
      @Nullable ResponseSurfaces fit) {
    this.title = title;
    this.fronts = fronts;
    this.marks = marks;
    this.fit = fit;
  }

  /** An explorer of one front, with its knee and the best design in each objective marked. */
  public static Explorer of(Front front) {
    return of(front.problemName(), front);
  }

  /** The same, with a name that tells this front from those added by {@link #with}. */
  public static Explorer of(String name, Front front) {
    return new Explorer(front.problemName(), Map.of(), Map.of(), null).with(name, front);
  }

  /** Overlays another front. It must have the same objectives, but may have other variables. */
  public Explorer with(String name, Front front) {
    check(name, front.objectiveColumns());
    Map<String, Front> all = adding(fronts, name, front);
    long designs = all.values().stream().mapToLong(Front::size).sum();
    long variables =
        all.values().stream().flatMap(f -> f.variableColumns().stream()).distinct().count();
    long numbers = designs * (variables + front.objectiveColumns().size());
    if (numbers > MOST_NUMBERS) {
      throw new IllegalArgumentException(
          "These designs have %s numbers, and an explorer holds %s. Narrow the front with atMost or atLeast."
              .formatted(Digits.count(numbers), Digits.count(MOST_NUMBERS)));
    }
    return new Explorer(title, all, marks, fit);
  }

  /** Marks a design by name. One that is on none of the fronts is shown beside them. */
  public Explorer mark(String name, Design design) {
    check(name, design.objectiveColumns());
    return new Explorer(title, fronts, adding(marks, name, design), fit);
  }

  /**
   * Adds what a fit predicts at each design that has its factors: every response, with the
   * half-width of its 95% prediction interval. The fit's notes go in a banner.
   */
  public Explorer predictions(ResponseSurfaces fit) {
    ProblemTables.requireFactors(fit, first().variableColumns());
    return new Explorer(title, fronts, marks, fit);
  }

  /** The same explorer under another title than the name of the problem. */
  public Explorer title(String text) {
    return new Explorer(Objects.requireNonNull(text), fronts, marks, fit);
  }

  /** Writes the page to an .html file, whole or not at all, and returns this explorer. */
  public Explorer save(Path file) {
    if (!Export.extension(file).matches("html?")) {
      throw new IllegalArgumentException(
          "An explorer cannot be saved as '" + file + "'. End the name with .html.");
    }
    Export.write(file, out -> out.write(html().getBytes(UTF_8)));
    return this;
  }

  /** As {@link #save(Path)}. */
  public Explorer save(String file) {
    return save(Path.of(file));
  }

  /** The page as text. */
  public String html() {
    Figure figure = figure();
    StringBuilder still = new StringBuilder();
    still.append(ExplorerPage.picture(Export.png(figure), figure.getWidth(), figure.altText()));
    fronts.values().forEach(front -> still.append(Export.html(Tables.of(front))));
    return ExplorerPage.of(title, new ExplorerData(fronts, marks, fit).json(), still.toString());
  }

  /** The still picture that stands in for the page where scripts do not run. */
  public Figure figure() {
    Front first = first();
    Map<String, Design> chosen = marks;
    if (marks.isEmpty() && fronts.size() == 1 && first.size() > 0) {
      chosen = Map.of("knee", first.knee());
    }
    return FrontCharts.of(
            fronts.size() == 1 ? Map.of("front", first) : fronts,
            List.copyOf(chosen.keySet()),
            chosen.values().toArray(Design[]::new))
        .title(title);
  }

  private Front first() {
    return fronts.values().iterator().next();
  }

  private void check(String name, List<Objective> objectives) {
    if (name.isBlank() || fronts.containsKey(name) || marks.containsKey(name)) {
      throw new IllegalArgumentException(
          "The name '" + name + "' is blank or taken. Give each front and mark its own name.");
    }
    if (!fronts.isEmpty() && !objectives.equals(first().objectiveColumns())) {
      throw new IllegalArgumentException(
          "'%s' has the objectives %s, not %s. Give it an explorer of its own."
              .formatted(name, labels(objectives), labels(first().objectiveColumns())));
    }
  }

  private static List<String> labels(List<Objective> objectives) {
    return objectives.stream().map(ObjectiveCharts::label).toList();
  }

  private static <T> Map<String, T> adding(Map<String, T> map, String name, T value) {
    Map<String, T> longer = new LinkedHashMap<>(map);
    longer.put(name, value);
    return longer;
  }

  @Override
  public String toString() {
    return "Explorer of " + String.join(", ", fronts.keySet());
  }
}
