/**
 * Minimises one scalarization of the objectives, under any constraints, by sequential quadratic
 * programming with a limited-memory Hessian. Start reading at {@code Sqp.solve}.
 *
 * <p>Each step linearises the {@code Program} into a {@code LocalModel}, solves its {@code
 * QuadraticSubproblem} with the Hessian in {@code CurvatureMemory}, and backtracks on the {@code
 * Merit} function. The subproblem has two solvers: {@code Projection} for a diagonal Hessian with
 * bounds, and {@code DualActiveSet} for the full Hessian on the free variables.
 *
 * <p>The <i>terms</i> of a value are the absolute values of the products that it sums, added up.
 * They bound its rounding error, so tolerances are relative to them.
 */
@NullMarked
package org.mcondg.internal.solve.sqp;

import org.jspecify.annotations.NullMarked;
