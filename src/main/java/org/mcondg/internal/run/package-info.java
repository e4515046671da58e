/** One run of a solver: its state, its costs, its limits, and the tests that end it. */
@NullMarked
package org.mcondg.internal.run;

import org.jspecify.annotations.NullMarked;
