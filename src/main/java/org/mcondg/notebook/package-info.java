/** The only code that knows a Jupyter kernel exists. */
@NullMarked
package org.mcondg.notebook;

import org.jspecify.annotations.NullMarked;
