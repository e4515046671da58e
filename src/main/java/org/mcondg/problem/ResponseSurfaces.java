package org.mcondg.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcondg.internal.data.regression.FactorSpace;
import org.mcondg.internal.data.regression.Mixture;
import org.mcondg.internal.data.regression.QuadraticDesign;
import org.mcondg.internal.form.formula.Scope;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** The surfaces fitted to {@link Measurements}, and the problem of optimising them. */
public final class ResponseSurfaces {
  private static final String EXTRAPOLATES = "extrapolates beyond the measured runs";

  private final String name;
  private final List<Variable> variables;
  private final FactorSpace factors;
  private final List<ResponseSurface> surfaces;
  private final List<ResponseRole> roles;
  private final boolean confined;
  private final Problem problem;

  ResponseSurfaces(
      String name,
      List<Variable> variables,
      List<ResponseSurface> surfaces,
      List<ResponseRole> roles,
      boolean confined) {
    this.name = name;
    this.variables = variables;
    this.surfaces = List.copyOf(surfaces);
    this.roles = roles;
    this.confined = confined;
    factors = surfaces.get(0).design.factors;
    boolean plain =
        !confined
            && roles.size() == surfaces.size()
            && roles.stream().allMatch(ResponseRole::isPlainObjective);
    problem = plain ? quadraticProblem() : statedProblem();
  }

  private Problem quadraticProblem() {
    List<Objective> responses = surfaces.stream().map(ResponseSurface::response).toList();
    double[] constants = surfaces.stream().mapToDouble(s -> s.coded.lipschitz()).toArray();
    return Problem.of(name, variables, responses, region(), model())
        .withLipschitz(Lipschitz.exact(constants).codedOver(factors.coding))
        .withWarning(this::warning);
  }

  private Problem statedProblem() {
    ProblemBuilder builder = builder();
    roles.stream().filter(role -> !role.isLimit()).forEach(role -> addRole(role, builder));
    return builder.build();
  }

  private void addRole(ResponseRole role, ProblemBuilder builder) {
    role.addTo(builder, surface(role.response()).response().unit());
  }

  private Model model() {
    return Quadratic.model(surfaces.stream().map(surface -> surface.polynomial).toList());
  }

  private Region region() {
    Box box = confined ? measuredRanges() : factors.ranges;
    Mixture mixture = factors.mixture;
    if (mixture.components().isEmpty()) {
      return box;
    }
    double[] isShare = new double[box.dimension()];
    mixture.components().forEach(j -> isShare[j] = 1);
    return Polytope.within(box).equalTo(isShare, mixture.total()).build();
  }

  /** The part of each factor's range in which every response was measured. */
  private Box measuredRanges() {
    List<Box> boxes =
        Stream.concat(Stream.of(factors.ranges), designs().stream().map(d -> d.span)).toList();
    double[] lower = new double[variables.size()];
    double[] upper = new double[variables.size()];
    Arrays.setAll(lower, j -> boxes.stream().mapToDouble(box -> box.lower(j)).max().orElseThrow());
    Arrays.setAll(upper, j -> boxes.stream().mapToDouble(box -> box.upper(j)).min().orElseThrow());
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] > upper[j]) {
        throw new IllegalArgumentException(
            "No part of the range of '"
                + variables.get(j).name()
                + "' was measured for every response. Widen the range, or add runs in it.");
      }
    }
    return Box.of(lower, upper);
  }

  private List<QuadraticDesign> designs() {
    return surfaces.stream().map(surface -> surface.design).distinct().toList();
  }

  private Optional<String> warning(double[] x) {
    return designs().stream().anyMatch(design -> design.extrapolates(x))
        ? Optional.of(EXTRAPOLATES)
        : Optional.empty();
  }

  /**
   * The problem over the factors' ranges, in their own units. It has exact Lipschitz constants
   * unless it has a target or a limit, or is {@link #withinRuns}. Its {@link Problem#warning} marks
   * the settings at which a surface extrapolates.
   */
  public Problem problem() {
    return problem;
  }

  /**
   * The same surfaces, with the problem confined to settings at which none of them extrapolates, as
   * {@link ResponseSurface#predict} defines it. That is a nonlinear constraint, which AS and TAS
   * refuse.
   */
  public ResponseSurfaces withinRuns() {
    return new ResponseSurfaces(name, variables, surfaces, roles, true);
  }

  /**
   * Starts a problem with the factors and constraints of {@link #problem}, but no objective. Its
   * formulas may use each response by name, as in {@code minimize("cost", "5 * time / yield")}.
   */
  public ProblemBuilder builder() {
    ProblemBuilder builder =
        Problem.builder()
            .name(name)
            .variables(factors.names.toArray(String[]::new))
            .over(region())
            .simulation(model(), responseNames().toArray(String[]::new))
            .warning(this::warning);
    variables.forEach(variable -> builder.unit(variable.name(), variable.unit()));
    roles.stream().filter(ResponseRole::isLimit).forEach(role -> addRole(role, builder));
    List<QuadraticDesign> designs = confined ? designs() : List.of();
    for (QuadraticDesign design : designs) {
      String response =
          surfaces.stream()
              .filter(s -> s.design == design)
              .findFirst()
              .orElseThrow()
              .response()
              .name();
      String leverage = "leverage for " + response;
      builder
          .define(leverage, design::leverage, design::leverageGradient)
          .subjectTo(
              "within the runs" + (designs.size() > 1 ? " of " + response : ""),
              Scope.quoted(leverage) + " <= " + design.maxLeverage);
    }
    return builder;
  }

  /**
   * One surface for each response: first those in objectives, in their order, and then those that
   * only have limits.
   */
  public List<ResponseSurface> surfaces() {
    return surfaces;
  }

  /** The surface of the response with this name. */
  public ResponseSurface surface(String response) {
    List<String> names = responseNames();
    if (!names.contains(response)) {
      throw new IllegalArgumentException(
          "No response is called '" + response + "'. Choose one of " + names + ".");
    }
    return surfaces.get(names.indexOf(response));
  }

  private List<String> responseNames() {
    return surfaces.stream().map(surface -> surface.response().name()).toList();
  }

  /** A line for each surface, and then each of their notes once. */
  @Override
  public String toString() {
    Map<String, List<String>> responsesByNote = new LinkedHashMap<>();
    for (ResponseSurface surface : surfaces) {
      surface
          .notes()
          .forEach(
              note ->
                  responsesByNote
                      .computeIfAbsent(note, unused -> new ArrayList<>())
                      .add(surface.response().name()));
    }
    return Stream.concat(
            surfaces.stream().map(ResponseSurface::summary),
            responsesByNote.entrySet().stream()
                .map(
                    note -> "Note on " + String.join(", ", note.getValue()) + ". " + note.getKey()))
        .collect(Collectors.joining("\n"));
  }
}
