/** Saves results to folders, whole or not at all, and reads them back. */
@NullMarked
package org.mcondg.internal.store;

import org.jspecify.annotations.NullMarked;
