/** Least-squares fits of quadratic models to the runs of an experiment. */
@NullMarked
package org.mcondg.internal.data.regression;

import org.jspecify.annotations.NullMarked;
