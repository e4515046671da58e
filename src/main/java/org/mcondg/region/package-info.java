/**
 * Feasible sets, each of which solves the direction subproblem over itself.
 *
 * <p>Start at {@link org.mcondg.region.Region}, which shows how to add a set. The built-in ones are
 * {@code Box}, {@code Simplex}, {@code L1Ball}, {@code L2Ball} and {@code Polytope}. The
 * package-private classes hold their geometry, and {@code internal.lp} holds their solvers.
 */
@NullMarked
package org.mcondg.region;

import org.jspecify.annotations.NullMarked;
