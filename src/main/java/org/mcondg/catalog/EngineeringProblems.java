package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.fixed;

import java.util.List;
import org.mcondg.problem.Problem;

/** Design problems with named limits, each in the units in which it is published. */
final class EngineeringProblems {
  private EngineeringProblems() {}

  static List<CatalogEntry> entries() {
    return List.of(
        fixed("WeldedBeam", "Deb and Sundar 2006", EngineeringProblems::weldedBeam)
            .noting("Some codes double the weld's polar moment, which gives cheaper beams."),
        fixed("CarSideImpact", "Jain and Deb 2014", EngineeringProblems::carSideImpact),
        fixed("SpeedReducer", "Kurpati, Azarm and Wu 2002", EngineeringProblems::speedReducer)
            .noting("Golinski's gearbox. The number of teeth is continuous."));
  }

  /** A cantilever of 14 inches, welded to a wall, carries 6,000 pounds at its tip. */
  private static Problem weldedBeam() {
    return Problem.builder()
        .variable("h", 0.125, 5)
        .variable("l", 0.1, 10)
        .variable("t", 0.1, 10)
        .variable("b", 0.125, 5)
        .define("radius", "sqrt(l^2 + (h + t)^2) / 2")
        .define("polar", "sqrt(2) * h * l * (l^2/12 + (h + t)^2/4)")
        .define("direct", "6000 / (sqrt(2) * h * l)")
        .define("torsion", "6000 * (14 + l/2) * radius / polar")
        .minimize("cost", "1.10471 * h^2 * l + 0.04811 * t * b * (14 + l)")
        .minimize("deflection", "2.1952 / (t^3 * b)")
        .subjectTo("shear", "sqrt(direct^2 + torsion^2 + direct*torsion*l/radius) <= 13600")
        .subjectTo("bending", "504000 / (t^2 * b) <= 30000")
        .subjectTo("weld size", "h <= b")
        .subjectTo("buckling", "64746.022 * (1 - 0.0282346*t) * t * b^3 >= 6000")
        .unit("h", "in")
        .unit("l", "in")
        .unit("t", "in")
        .unit("b", "in")
        .unit("cost", "$")
        .unit("deflection", "in")
        .build();
  }

  /** Response surfaces of a crash test, in the thicknesses of seven parts of a car's side. */
  private static Problem carSideImpact() {
    return Problem.builder()
        .variable("x1", 0.5, 1.5)
        .variable("x2", 0.45, 1.35)
        .variable("x3", 0.5, 1.5)
        .variable("x4", 0.5, 1.5)
        .variable("x5", 0.875, 2.625)
        .variable("x6", 0.4, 1.2)
        .variable("x7", 0.4, 1.2)
        .define("pillar", "10.58 - 0.674*x1*x2 - 0.67275*x2")
        .define("door", "16.45 - 0.489*x3*x7 - 0.843*x5*x6")
        .minimize(
            "weight",
            "1.98 + 4.9*x1 + 6.67*x2 + 6.98*x3 + 4.01*x4 + 1.78*x5 + 0.00001*x6 + 2.73*x7")
        .minimize("force", "4.72 - 0.5*x4 - 0.19*x2*x3")
        .minimize("velocity", "(pillar + door) / 2")
        .subjectTo("abdomen load", "1.16 - 0.3717*x2*x4 - 0.0092928*x3 <= 1")
        .subjectTo(
            "upper chest",
            """
            0.261 - 0.0159*x1*x2 - 0.06486*x1 - 0.019*x2*x7 + 0.0144*x3*x5 + 0.0154464*x6 <= 0.32
            """)
        .subjectTo(
            "middle chest",
            """
            0.214 + 0.00817*x5 - 0.0587118*x1 + 0.03099*x2*x6 - 0.018*x2*x7 + 0.030408*x3
            - 0.00364*x5*x6 - 0.018*x2^2 <= 0.32
            """)
        .subjectTo("lower chest", "0.74 - 0.61*x2 - 0.031296*x3 - 0.031872*x7 + 0.227*x2^2 <= 0.32")
        .subjectTo("upper rib", "28.98 + 3.818*x3 - 4.2*x1*x2 + 1.27296*x6 - 2.68065*x7 <= 32")
        .subjectTo("middle rib", "35.31728 + 2.95*x3 - 5.057*x1*x2 - 3.795*x2 - 3.4431*x7 <= 32")
        .subjectTo("lower rib", "46.36 - 9.9*x2 - 4.4505*x1 <= 32")
        .subjectTo("pubic force", "force <= 4")
        .subjectTo("pillar velocity", "pillar <= 9.9")
        .subjectTo("door velocity", "door <= 15.7")
        .build();
  }

  /** A pair of gears of some width and module, on two shafts of lengths l and diameters d. */
  private static Problem speedReducer() {
    return Problem.builder()
        .variable("width", 2.6, 3.6)
        .variable("module", 0.7, 0.8)
        .variable("teeth", 17, 28)
        .variable("l1", 7.3, 8.3)
        .variable("l2", 7.3, 8.3)
        .variable("d1", 2.9, 3.9)
        .variable("d2", 5, 5.5)
        .define("pitch", "module * teeth")
        .minimize(
            "volume",
            """
            0.7854 * width * module^2 * (10*teeth^2/3 + 14.933*teeth - 43.0934)
            - 1.508 * width * (d1^2 + d2^2) + 7.477 * (d1^3 + d2^3) + 0.7854 * (l1*d1^2 + l2*d2^2)
            """)
        .minimize("stress", "sqrt((745*l1/pitch)^2 + 1.69e7) / (0.1 * d1^3)")
        .subjectTo("tooth bending", "1 / (width * module * pitch) <= 1/27")
        .subjectTo("tooth contact", "1 / (width * pitch^2) <= 1/397.5")
        .subjectTo("shaft 1 deflection", "l1^3 / (pitch * d1^4) <= 1/1.93")
        .subjectTo("shaft 2 deflection", "l2^3 / (pitch * d2^4) <= 1/1.93")
        .subjectTo("pitch diameter", "pitch <= 40")
        .subjectTo("greatest width", "width / module <= 12")
        .subjectTo("least width", "width / module >= 5")
        .subjectTo("shaft 1 length", "1.5*d1 + 1.9 <= l1")
        .subjectTo("shaft 2 length", "1.1*d2 + 1.9 <= l2")
        .subjectTo("shaft 1 stress", "stress <= 1300")
        .subjectTo("shaft 2 stress", "sqrt((745*l2/pitch)^2 + 1.575e8) / (0.1 * d2^3) <= 1100")
        .build();
  }
}
