/** Keeps each call of a user's code on disk, so that a run can be resumed. */
@NullMarked
package org.mcondg.internal.data.journal;

import org.jspecify.annotations.NullMarked;
