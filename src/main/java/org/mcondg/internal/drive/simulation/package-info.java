/** Stands between a search and the user's code: counts its calls, keeps them and skips failures. */
@NullMarked
package org.mcondg.internal.drive.simulation;

import org.jspecify.annotations.NullMarked;
