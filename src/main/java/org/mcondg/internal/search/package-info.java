/** Finds a front: trace, then explore. Start reading at {@code FrontSearch}. */
@NullMarked
package org.mcondg.internal.search;

import org.jspecify.annotations.NullMarked;
