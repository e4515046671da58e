/** The surrogates gᵢ, g and h, and the rules that choose a step along a direction. */
@NullMarked
package org.mcondg.step;

import org.jspecify.annotations.NullMarked;
