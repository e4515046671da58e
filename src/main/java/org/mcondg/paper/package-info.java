/** The figures that Chen, Zhao, Tang and Yang published, beside ours. */
@NullMarked
package org.mcondg.paper;

import org.jspecify.annotations.NullMarked;
