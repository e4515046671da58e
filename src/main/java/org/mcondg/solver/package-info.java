/** The conditional gradient loop: methods, results, traces and convergence bounds. */
@NullMarked
package org.mcondg.solver;

import org.jspecify.annotations.NullMarked;
