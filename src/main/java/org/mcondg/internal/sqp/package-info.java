/**
 * Minimises one scalarization of the objectives, under any constraints, by sequential quadratic
 * programming with a limited-memory Hessian. Start reading at {@code Sqp}.
 */
@NullMarked
package org.mcondg.internal.sqp;

import org.jspecify.annotations.NullMarked;
