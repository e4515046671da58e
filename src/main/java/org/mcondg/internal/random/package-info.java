/** Random numbers whose bits depend on the seed alone, on every JDK. */
@NullMarked
package org.mcondg.internal.random;

import org.jspecify.annotations.NullMarked;
