/** What methods can learn from the way a problem was stated, and other views of it. */
@NullMarked
package org.mcondg.internal.structure;

import org.jspecify.annotations.NullMarked;
