/** The default method under nonlinear constraints or convex kinks. */
@NullMarked
package org.mcondg.internal.drive.nonlinear;

import org.jspecify.annotations.NullMarked;
