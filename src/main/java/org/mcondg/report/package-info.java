/** Tables and figures of what the library computes, and their export to files. */
@NullMarked
package org.mcondg.report;

import org.jspecify.annotations.NullMarked;
