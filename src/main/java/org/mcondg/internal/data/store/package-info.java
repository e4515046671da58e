/** Holds results: compactly in memory, and in folders that are saved whole or not at all. */
@NullMarked
package org.mcondg.internal.data.store;

import org.jspecify.annotations.NullMarked;
