/**
 * One descent to a verified stationary point, and the search for a feasible start. A single run and
 * the ends of a front both use them. Start reading at {@code Descent.run}.
 */
@NullMarked
package org.mcondg.internal.drive.descent;

import org.jspecify.annotations.NullMarked;
