/**
 * One run of a solver: its state, its costs, its limits, and the tests that end it.
 *
 * <p>To see why a run stopped, start at {@code Termination}. It takes convergence from the paper's
 * test or the {@code RelativeTest}, the limits on iterations and time and the watcher's wish from
 * {@code RunLimits}, the limit on evaluations from {@code Evaluator}, and the message of a stall
 * from {@code StallDiagnosis}. Under nonlinear constraints {@code nonlinear.ConstrainedDescent}
 * decides instead.
 */
@NullMarked
package org.mcondg.internal.drive.run;

import org.jspecify.annotations.NullMarked;
