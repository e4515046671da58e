/** Derivatives by finite differences that stay within bounds. */
@NullMarked
package org.mcondg.internal.form.diff;

import org.jspecify.annotations.NullMarked;
