package org.mcondg.notebook;

/** Connects the library to a Java kernel for Jupyter. */
public final class Notebook {
  private Notebook() {}

  /** Prepares this JVM for drawing without a screen. */
  public static void setUp() {
    System.setProperty("java.awt.headless", "true");
  }
}
