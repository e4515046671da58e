/**
 * Solvers for the small linear and quadratic programs behind each step, on primitive arrays.
 *
 * <p>{@link org.mcondg.internal.solve.lp.BoxProgram} solves the direction subproblem over a box,
 * with the help of the package-private classes. {@link org.mcondg.internal.solve.lp.BallProgram}
 * solves it over a Euclidean ball, and {@link org.mcondg.internal.solve.lp.PrimalSimplex} serves
 * every other polytope.
 */
@NullMarked
package org.mcondg.internal.solve.lp;

import org.jspecify.annotations.NullMarked;
