/** Whole Pareto fronts: building one within a budget, and choosing from it. */
@NullMarked
package org.mcondg.front;

import org.jspecify.annotations.NullMarked;
