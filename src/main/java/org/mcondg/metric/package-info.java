/**
 * Dominance and quality indicators on plain arrays.
 *
 * <p>A set of points is a {@code double[][]} with one point in each row. Every objective is
 * minimised, every value must be finite, and no argument is ever changed.
 */
@NullMarked
package org.mcondg.metric;

import org.jspecify.annotations.NullMarked;
