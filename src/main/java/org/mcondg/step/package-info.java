/**
 * The surrogates gᵢ, g and h, and the rules that choose a step along a direction.
 *
 * <p>{@link org.mcondg.step.StepRule} lists the rules. In the source, the TAS step is computed by
 * {@code TightStep.minimize}, and the AS step by {@code Surrogate.adaptiveStep}. {@link
 * org.mcondg.step.Surrogate#candidates} gives the paper's own enumeration.
 */
@NullMarked
package org.mcondg.step;

import org.jspecify.annotations.NullMarked;
