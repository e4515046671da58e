import java.nio.file.Path;
import org.mcondg.front.Front;
import org.mcondg.report.Explorer;

/** Saves the explorers that test_explorer.py drives, from the fronts that it wrote. */
public final class Pages {
  private Pages() {}

  public static void main(String[] args) {
    for (String name : args) {
      Explorer.of(Front.load(Path.of(name))).save(name + ".html");
    }
    Front beams = Front.load(Path.of("beams"));
    Explorer.of(beams.atMost("mass", -1)).save("empty.html");
    Explorer.of("steel", beams).with("wood", Front.load(Path.of("planks"))).save("overlay.html");
  }
}
