package org.mcondg.bench;

import java.util.List;
import java.util.StringJoiner;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/**
 * Design problems in mixed units, beyond the catalogue's. They follow textbook models, but are not
 * checked against published values, so they serve only to compare methods.
 */
final class DesignProblems {
  private DesignProblems() {}

  /** Those that were run while the search was being tuned. */
  static List<Problem> tuned() {
    return List.of(twoBarTruss(), discBrake(), girder(), spring(), cantilever(10), drainage());
  }

  /** Those that were not. */
  static List<Problem> heldOut() {
    return List.of(vessel(), exchangers(), bearing(), ship(), machining(), column());
  }

  private static Problem twoBarTruss() {
    return Problem.builder()
        .name("Two-bar truss")
        .variable("a1", 0, 0.01)
        .variable("a2", 0, 0.01)
        .variable("y", 1, 3)
        .minimize("volume", "a1*sqrt(16 + y^2) + a2*sqrt(1 + y^2)")
        .minimize("stress", "max(20e3*sqrt(16 + y^2)/(y*a1), 80e3*sqrt(1 + y^2)/(y*a2))")
        .subjectTo("stress <= 1e8")
        .build();
  }

  private static Problem discBrake() {
    return Problem.builder()
        .name("Disc brake")
        .variable("r", 55, 80)
        .variable("R", 75, 110)
        .variable("F", 1000, 3000)
        .variable("s", 2, 20)
        .define("A", "R^2 - r^2")
        .define("B", "R^3 - r^3")
        .minimize("mass", "4.9e-5 * A * (s - 1)")
        .minimize("time", "9.82e6 * A / (F * s * B)")
        .subjectTo("R - r >= 20")
        .subjectTo("2.5*(s + 1) <= 30")
        .subjectTo("F / (3.14*A) <= 0.4")
        .subjectTo("2.22e-3 * F * B / A^2 <= 1")
        .subjectTo("2.66e-2 * F * s * B / A >= 900")
        .build();
  }

  private static Problem girder() {
    return Problem.builder()
        .name("I-beam")
        .variable("h", 0.1, 0.8)
        .variable("b", 0.1, 0.5)
        .variable("w", 0.009, 0.05)
        .variable("t", 0.009, 0.05)
        .define("web", "h - 2*t")
        .define("Iy", "(w*web^3 + 2*b*t*(4*t^2 + 3*h*web)) / 12")
        .define("Iz", "(web*w^3 + 2*t*b^3) / 12")
        .minimize("area", "2*b*t + w*web")
        .minimize("deflection", "600e3 * 8 / (48 * 200e9 * Iy)")
        .subjectTo("300e3*h/(2*Iy) + 25e3*b/(2*Iz) <= 160e6")
        .build();
  }

  private static Problem spring() {
    return Problem.builder()
        .name("Spring")
        .variable("d", 0.05, 2)
        .variable("D", 0.25, 1.3)
        .variable("N", 2, 15)
        .minimize("weight", "(N + 2) * D * d^2")
        .minimize("shear", "(4*D^2 - d*D) / (12566*(D*d^3 - d^4)) + 1/(5108*d^2)")
        .subjectTo("D^3 * N / (71785 * d^4) >= 1")
        .subjectTo("shear <= 1")
        .subjectTo("140.45*d / (D^2 * N) >= 1")
        .subjectTo("d + D <= 1.5")
        .build();
  }

  /**
   * A cantilever of 5 m with 50 kN at its tip, in segments that each have a width, a height, a
   * limit on stress and a limit on slenderness.
   */
  static Problem cantilever(int segments) {
    ProblemBuilder beam = Problem.builder().name("Cantilever of " + segments + " segments");
    StringJoiner volume = new StringJoiner(" + ");
    StringJoiner deflection = new StringJoiner(" + ");
    double length = 5.0 / segments;
    for (int k = 0; k < segments; k++) {
      String b = "b" + k;
      String h = "h" + k;
      double arm = 5 - k * length;
      double flexibility = 4 * 50e3 / 200e9 * (Math.pow(arm, 3) - Math.pow(arm - length, 3));
      beam.variable(b, 0.01, 0.1).variable(h, 0.05, 1);
      beam.subjectTo("stress " + k, 6 * 50e3 * arm + " / (" + b + "*" + h + "^2) <= 140e6");
      beam.subjectTo("slenderness " + k, h + " / " + b + " <= 20");
      volume.add(length + "*" + b + "*" + h);
      deflection.add(flexibility + " / (" + b + "*" + h + "^3)");
    }
    return beam.minimize("volume", volume.toString())
        .minimize("deflection", deflection.toString())
        .build();
  }

  private static Problem drainage() {
    return Problem.builder()
        .name("Storm drainage")
        .variable("a", 0.01, 0.45)
        .variable("b", 0.01, 0.1)
        .variable("c", 0.01, 0.1)
        .define("u", "1 / (a*b)")
        .minimize("network", "106780.37*(b + c) + 61704.67")
        .minimize("storage", "3000*a")
        .minimize("treatment", "305700*2289*b / (0.06*2289)^0.65")
        .minimize("damage", "250*2289*exp(-39.75*b + 9.9*c + 2.74)")
        .minimize("loss", "25*(1.39*u + 4940*c - 80)")
        .subjectTo("0.00139*u + 4.94*c - 0.08 <= 1")
        .subjectTo("0.000306*u + 1.082*c - 0.0986 <= 1")
        .subjectTo("12.307*u + 49408.24*c + 4051.02 <= 50000")
        .subjectTo("2.098*u + 8046.33*c - 696.71 <= 16000")
        .subjectTo("2.138*u + 7883.39*c - 705.04 <= 10000")
        .subjectTo("0.417/u + 1721.26*c - 136.54 <= 2000")
        .subjectTo("0.164*u + 631.13*c - 54.48 <= 550")
        .build();
  }

  private static Problem vessel() {
    return Problem.builder()
        .name("Pressure vessel")
        .variable("shell", 0.002, 0.15)
        .variable("head", 0.002, 0.15)
        .variable("R", 0.25, 5)
        .variable("L", 0.25, 6)
        .minimize("mass", "7850 * pi * (2*R*L*shell + 4*R^2*head)")
        .maximize("volume", "pi*R^2*L + 4/3*pi*R^3")
        .subjectTo("2e6 * (R/shell + 0.6) <= 105e6")
        .subjectTo("2e6 * (R/head + 0.2) / 2 <= 105e6")
        .subjectTo("L + 2*R + 2*head <= 9")
        .subjectTo("volume >= 20")
        .build();
  }

  private static Problem exchangers() {
    return Problem.builder()
        .name("Heat exchangers")
        .variable("A1", 100, 10_000)
        .variable("A2", 1000, 10_000)
        .variable("A3", 1000, 10_000)
        .variable("T1", 10, 1000)
        .variable("T2", 10, 1000)
        .variable("t1", 10, 1000)
        .variable("t2", 10, 1000)
        .variable("t3", 10, 1000)
        .minimize("area", "A1 + A2 + A3")
        .minimize("largest", "A3")
        .subjectTo("T1 + t1 <= 400")
        .subjectTo("T2 + t2 - T1 <= 400")
        .subjectTo("t3 - T2 <= 100")
        .subjectTo("833.33252*T1 + 100*A1 - 83333.333 <= A1*t1")
        .subjectTo("1250*T2 + A2*T1 - 1250*T1 <= A2*t2")
        .subjectTo("1250000 + A3*T2 - 2500*T2 <= A3*t3")
        .build();
  }

  private static Problem bearing() {
    return Problem.builder()
        .name("Thrust bearing")
        .variable("R", 1, 16)
        .variable("r", 1, 16)
        .variable("mu", 1e-6, 16e-6)
        .variable("Q", 1, 16)
        .define("heating", "2 * (10^((10.04 - log10(log10(8.122e6*mu + 0.8))) / 3.55) - 560)")
        .define("friction", "9336 * Q * 0.0307 * 0.5 * heating")
        .define("film", "(2*pi*750/60)^2 * 2*pi*mu / friction * (R^4 - r^4) / 4")
        .define("pressure", "6*mu*Q / (pi*film^3) * log(R/r)")
        .minimize("power", "(Q*pressure/0.7 + friction) / 12")
        .maximize("load", "pi*pressure/2 * (R^2 - r^2) / log(R/r)")
        .subjectTo("load >= 101000")
        .subjectTo("pressure <= 1000")
        .subjectTo("0 <= heating <= 50")
        .subjectTo("film >= 0.001")
        .subjectTo("R >= r")
        .subjectTo("0.0307/(386.4*pressure) * (Q/(2*pi*R*film))^2 <= 0.001")
        .subjectTo("load / (pi*(R^2 - r^2)) <= 5000")
        .build();
  }

  private static Problem ship() {
    return Problem.builder()
        .name("Bulk carrier")
        .variable("L", 150, 274.32)
        .variable("B", 20, 32.31)
        .variable("D", 13, 25)
        .variable("T", 10, 11.71)
        .variable("V", 14, 18)
        .variable("C", 0.63, 0.75)
        .define("displaced", "1.025 * L * B * T * C")
        .define("froude", "0.5144 * V / sqrt(9.8065 * L)")
        .define("a", "4977.06*C^2 - 8105.61*C + 4456.51")
        .define("b", "-10847.2*C^2 + 12817*C - 6960.32")
        .define("power", "displaced^(2/3) * V^3 / (a + b*froude)")
        .define("outfit", "L^0.8 * B^0.6 * D^0.3 * C^0.1")
        .define("steel", "0.034 * L^1.7 * B^0.7 * D^0.4 * C^0.5")
        .define("light", "steel + outfit + 0.17*power^0.9")
        .define("dead", "displaced - light")
        .define("days", "5000 / (24*V)")
        .define("fuel", "0.19 * power * 0.024 + 0.2")
        .define("cargo", "dead - fuel*(days + 5) - 2*sqrt(dead)")
        .define("trips", "350 / (days + 2*(cargo/8000 + 0.5))")
        .define("capital", "0.26 * (2000*steel^0.85 + 3500*outfit + 2400*power^0.8)")
        .define("voyages", "(105*fuel*days + 6.3*dead^0.8) * trips")
        .minimize("cost", "(capital + 40000*dead^0.3 + voyages) / (cargo*trips)")
        .minimize("weight", "light")
        .maximize("freight", "cargo * trips")
        .subjectTo("L/B >= 6")
        .subjectTo("L/D <= 15")
        .subjectTo("L/T <= 19")
        .subjectTo("T <= 0.45*dead^0.31")
        .subjectTo("T <= 0.7*D + 0.7")
        .subjectTo("25000 <= dead <= 500000")
        .subjectTo("froude <= 0.32")
        .subjectTo("0.53*T + (0.085*C - 0.002)*B^2/(T*C) - 1 - 0.52*D >= 0.07*B")
        .build();
  }

  private static Problem machining() {
    return Problem.builder()
        .name("Turning")
        .variable("speed", 4, 7)
        .variable("feed", 1.5e-4, 5.5e-4)
        .variable("depth", 5e-4, 6e-3)
        .define("v", "60*speed")
        .define("f", "1000*feed")
        .define("a", "1000*depth")
        .define("life", "5.48e9 / (v^3.46 * f^0.696 * a^0.46)")
        .define("force", "6.56e3 * f^0.917 * a^1.1 / v^0.286")
        .minimize("time", "0.15 + 219912*(1 + 0.2/life)/(1000*v*f*a) + 0.05")
        .minimize("wear", "219912 / (1000*v*f*a*life)")
        .subjectTo("force * speed <= 7500")
        .subjectTo("force <= 5000")
        .subjectTo("feed^2 / (8 * 0.8e-3) <= 30e-6")
        .build();
  }

  /** A mast of eight tubes under a side load and its own top load, against buckling of each. */
  private static Problem column() {
    ProblemBuilder mast = Problem.builder().name("Tubular mast");
    StringJoiner mass = new StringJoiner(" + ");
    StringJoiner sway = new StringJoiner(" + ");
    for (int k = 0; k < 8; k++) {
      double arm = 40 - 5 * k;
      mast.variable("R" + k, 0.2, 2)
          .variable("t" + k, 0.002, 0.05)
          .define("A" + k, "2*pi*R#*t#".replace("#", "" + k))
          .define("s" + k, ("4e5/A# + " + 1.5e5 * arm + "*2/(A#*R#)").replace("#", "" + k))
          .subjectTo("s" + k + " <= 2.35e8")
          .subjectTo("s# <= 0.1 * 2.1e11 * t#/R#".replace("#", "" + k));
      mass.add("7850*5*A" + k);
      double moment = 1.5e5 * (Math.pow(arm, 3) - Math.pow(arm - 5, 3)) / 3;
      sway.add(moment + " * 2 / (2.1e11*A#*R#^2)".replace("#", "" + k));
    }
    return mast.minimize("mass", mass.toString())
        .minimize("sway", sway.toString())
        .subjectTo("mass <= 60000")
        .subjectTo("R7 <= 0.6")
        .build();
  }
}
