/** Numbers and tables as text: rounding, and the HTML, LaTeX, Markdown and CSV formats. */
@NullMarked
package org.mcondg.internal.view.text;

import org.jspecify.annotations.NullMarked;
