/** Arithmetic on vectors and small matrices held in primitive arrays. */
@NullMarked
package org.mcondg.internal.linalg;

import org.jspecify.annotations.NullMarked;
