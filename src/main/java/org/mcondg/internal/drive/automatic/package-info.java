/** The default method on a convex set: quasi-Newton, away and conditional gradient steps. */
@NullMarked
package org.mcondg.internal.drive.automatic;

import org.jspecify.annotations.NullMarked;
