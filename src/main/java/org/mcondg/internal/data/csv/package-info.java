/** Reads the columns of users' data files, and reads and writes the library's own CSV files. */
@NullMarked
package org.mcondg.internal.data.csv;

import org.jspecify.annotations.NullMarked;
