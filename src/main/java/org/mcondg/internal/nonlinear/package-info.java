/** The default method under nonlinear constraints or convex kinks. */
@NullMarked
package org.mcondg.internal.nonlinear;

import org.jspecify.annotations.NullMarked;
