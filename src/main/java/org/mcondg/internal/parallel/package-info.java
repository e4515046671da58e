/** Shares work among threads, and stops them when the caller is interrupted. */
@NullMarked
package org.mcondg.internal.parallel;

import org.jspecify.annotations.NullMarked;
