import java.nio.file.Path;
import org.mcondg.front.Desirability;
import org.mcondg.front.Front;
import org.mcondg.problem.Measurements;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.report.Explorer;

/** Saves the explorers that test_explorer.py drives, most from fronts that it wrote. */
public final class Pages {
  private Pages() {}

  public static void main(String[] args) {
    for (String name : args) {
      Explorer.of(Front.load(Path.of(name))).save(name + ".html");
    }
    Front beams = Front.load(Path.of("beams"));
    Explorer.of(beams.atMost("mass", -1)).save("empty.html");
    Explorer.of("steel", beams).with("wood", Front.load(Path.of("planks"))).save("overlay.html");
    Problem capped =
        Problem.builder()
            .variable("x", 0, 3)
            .variable("y", 0, 3)
            .minimize("cost", "x^2 + y^2")
            .maximize("gain", "x + y")
            .subjectTo("<b>cap", "x <= 1")
            .build();
    Explorer.of("thorough", Front.of(capped).size(12).build())
        .with("quick", Front.of(capped).size(3).budget(10).build())
        .save("capped.html");
    ResponseSurfaces fit =
        Measurements.read(Path.of("runs.csv"))
            .factors("silica", "silane", "sulfur")
            .maximize("abrasion", "modulus")
            .target("elongation", 500)
            .target("hardness", 67.5)
            .fit();
    Desirability desirability =
        Desirability.of(fit)
            .maximize("abrasion", 120, 170)
            .maximize("modulus", 1000, 1300)
            .target("elongation", 400, 500, 600)
            .target("hardness", 60, 67.5, 75);
    Explorer.of(Front.of(fit.problem()).size(20).budget(5000).build())
        .predictions(fit)
        .mark("most desirable", desirability.best())
        .save("tire.html");
  }
}
