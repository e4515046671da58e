/**
 * Descent from one start: methods, results, traces and convergence bounds.
 *
 * <p>In the source, the paper's loop is {@code ConditionalGradient}, and the TAS step is {@code
 * step.TightStep}. {@code internal.drive.run.Termination} decides when a run stops and why. The
 * default method is {@code internal.drive.descent.Descent}.
 */
@NullMarked
package org.mcondg.solver;

import org.jspecify.annotations.NullMarked;
