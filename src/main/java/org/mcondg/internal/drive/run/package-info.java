/**
 * One run of a solver: its state, its limits, and its account.
 *
 * <p>{@code DefaultMethod} runs a {@code descent.Descent}. Every other method is an {@code
 * Algorithm} that moves a {@code Run} until its {@code Termination} is due. {@code Halt} holds the
 * only two ways to success.
 */
@NullMarked
package org.mcondg.internal.drive.run;

import org.jspecify.annotations.NullMarked;
