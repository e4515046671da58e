/** Feasible sets, each of which solves the direction subproblem over itself. */
@NullMarked
package org.mcondg.region;

import org.jspecify.annotations.NullMarked;
