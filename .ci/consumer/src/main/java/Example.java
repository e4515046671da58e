import org.mcondg.front.Front;
import org.mcondg.problem.Problem;
import org.mcondg.report.Figure;

/** Solves a problem and draws its front, as a user of the library would. */
class Example {
  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .variable("x", -5, 5)
            .minimize("near", "x^2")
            .minimize("far", "(x - 2)^2")
            .build();
    double[][] points = Front.of(problem).size(20).seed(1).build().objectives();
    Figure front = Figure.of("Front").axes("near", "far").points("", points);
    front.save("front.png").save("front.svg").save("front.pdf");
    System.out.println(points.length + " points");
  }
}
