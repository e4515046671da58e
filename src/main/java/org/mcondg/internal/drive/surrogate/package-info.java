/**
 * Builds a front from few calls of a black box. It fits a Gaussian process to each output, and
 * calls the black box where the expected gain in hypervolume is largest. Start reading at {@code
 * SurrogateSearch}. These models are unrelated to the paper's parabolas in {@code step.Surrogate}.
 */
@NullMarked
package org.mcondg.internal.drive.surrogate;

import org.jspecify.annotations.NullMarked;
