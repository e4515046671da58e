/** Derivatives by finite differences that stay within bounds. */
@NullMarked
package org.mcondg.internal.diff;

import org.jspecify.annotations.NullMarked;
