/**
 * The only source of success. It judges designs by the user's own functions and bounds, and takes
 * nothing on a solver's word.
 */
@NullMarked
package org.mcondg.internal.verify;

import org.jspecify.annotations.NullMarked;
