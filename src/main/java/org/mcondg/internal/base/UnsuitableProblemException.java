package org.mcondg.internal.base;

/**
 * A method cannot run on a problem at all, from any start: it lacks Lipschitz constants, say. An
 * experiment stops at this, where it would record any other exception as one failed run.
 */
public final class UnsuitableProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The message names what is lacking, and how to supply it. */
  public UnsuitableProblemException(String message) {
    super(message);
  }
}
