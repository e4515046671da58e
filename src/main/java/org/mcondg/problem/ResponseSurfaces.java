package org.mcondg.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.mcondg.region.Box;

/** The surfaces fitted to {@link Measurements}, and the problem of optimising them. */
public final class ResponseSurfaces {
  private final List<ResponseSurface> surfaces;
  private final Problem problem;

  ResponseSurfaces(String name, List<Variable> factors, Box box, List<ResponseSurface> surfaces) {
    this.surfaces = List.copyOf(surfaces);
    List<Objective> responses = surfaces.stream().map(ResponseSurface::response).toList();
    Model model = Quadratic.model(surfaces.stream().map(s -> s.coded.decoded(box)).toList());
    double[] constants = surfaces.stream().mapToDouble(s -> s.coded.lipschitz()).toArray();
    problem =
        Problem.of(name, factors, responses, box, model)
            .withLipschitz(Lipschitz.exact(constants).codedOver(box));
  }

  /** The problem over the factors' ranges, in their own units, with exact Lipschitz constants. */
  public Problem problem() {
    return problem;
  }

  /** One surface for each response, in the order of the problem's objectives. */
  public List<ResponseSurface> surfaces() {
    return surfaces;
  }

  /** The surface of the response with this name. */
  public ResponseSurface surface(String response) {
    List<String> names = problem.objectives().stream().map(Objective::name).toList();
    if (!names.contains(response)) {
      throw new IllegalArgumentException(
          "No response is called '" + response + "'. Choose one of " + names + ".");
    }
    return surfaces.get(names.indexOf(response));
  }

  @Override
  public String toString() {
    return surfaces.stream().map(ResponseSurface::toString).collect(Collectors.joining("\n"));
  }
}
