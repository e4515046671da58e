package org.mcondg.internal.form.model;

/**
 * A model that knows how it was stated. Every problem's minimised model is one, which lets other
 * packages reach the formulation without a public method; and a problem made from one adopts it.
 */
public interface Formulated {
  /** The objectives, in the user's own sign, and the constraints. */
  Formulation formulation();
}
