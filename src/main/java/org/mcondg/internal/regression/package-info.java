/** Least-squares fits of quadratic models to the runs of an experiment. */
@NullMarked
package org.mcondg.internal.regression;

import org.jspecify.annotations.NullMarked;
