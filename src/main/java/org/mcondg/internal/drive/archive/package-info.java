/** Keeps a bounded set of nondominated points, spread by their contributions to the hypervolume. */
@NullMarked
package org.mcondg.internal.drive.archive;

import org.jspecify.annotations.NullMarked;
