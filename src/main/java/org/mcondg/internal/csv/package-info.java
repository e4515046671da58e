/** Reads and writes delimited text. */
@NullMarked
package org.mcondg.internal.csv;

import org.jspecify.annotations.NullMarked;
