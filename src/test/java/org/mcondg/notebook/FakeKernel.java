package org.mcondg.notebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part of a Java kernel that is reached by reflection, under the same names. */
public final class FakeKernel {
  private final Renderer renderer = new Renderer();
  private final Io io = new Io();

  public Renderer getRenderer() {
    return renderer;
  }

  public Io getIO() {
    return io;
  }

  /** How a value is rendered. */
  public interface RenderFunction {
    void render(Object value, DisplayData context);
  }

  /** The registered functions, of which a value gets the first that fits. */
  public static final class Renderer {
    private final Map<Class<?>, RenderFunction> functions = new LinkedHashMap<>();
    private Class<?> type = Object.class;

    public Renderer createRegistration(Class<?> registered) {
      type = registered;
      return this;
    }

    public Renderer preferring(String... types) {
      return this;
    }

    public void register(RenderFunction function) {
      functions.put(type, function);
    }

    DisplayData render(Object value) {
      DisplayData data = new DisplayData();
      Class<?> fit =
          functions.keySet().stream().filter(t -> t.isInstance(value)).findFirst().orElseThrow();
      functions.get(fit).render(value, data);
      return data;
    }
  }

  /** An output, which is also its own rendering context. */
  public static final class DisplayData {
    final Map<String, Object> data = new HashMap<>();
    final Map<String, Object> metadata = new HashMap<>();

    public DisplayData getOutputContainer() {
      return this;
    }

    public void putData(String type, Object form) {
      data.put(type, form);
    }

    public void putMetaData(String type, Object facts) {
      metadata.put(type, facts);
    }

    public DisplayData setDisplayId(String id) {
      return this;
    }
  }

  /** Input and display in one, with a log of what was sent. */
  public static final class Io {
    public final Io in = this;
    public final Io display = this;
    final List<String> log = new ArrayList<>();
    boolean interactive = true;

    public boolean isEnabled() {
      return interactive;
    }

    public void display(DisplayData output) {
      log.add("show " + output.data.values());
    }

    public void updateDisplay(String id, DisplayData output) {
      log.add("update " + output.data.values());
    }
  }
}
