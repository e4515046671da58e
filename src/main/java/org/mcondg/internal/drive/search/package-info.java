/**
 * Finds a front: traces the Pareto set, and then explores for what tracing missed. Start reading at
 * {@code FrontSearch.run}.
 *
 * <p>The stages, in order, are {@code Sampling} (with a {@code Restoration} if no sample is
 * feasible), {@code Extremes}, {@code Continuation}, {@code Placement}, {@code Moves} and {@code
 * Polishing}. They share a {@code Workspace}, and reach the SQP solver through {@code
 * ScalarizedDescent}.
 *
 * <p>These words recur:
 *
 * <ul>
 *   <li>A <i>member</i> is a point of the archive, which holds the front so far.
 *   <li>An <i>end</i> is the best point in one objective, or in a group of them.
 *   <li>A <i>node</i> is a point at which the solver has ended. The {@code Mesh} joins nodes.
 *   <li>A <i>side weight</i> is the small weight that a scalarization gives every objective, so
 *       that its minimiser is not just weakly optimal.
 *   <li>An <i>allowance</i> is the part of the budget that one piece of work may spend.
 * </ul>
 */
@NullMarked
package org.mcondg.internal.drive.search;

import org.jspecify.annotations.NullMarked;
