/** Formulas: their parser, their expression graph, and its evaluation and analysis. */
@NullMarked
package org.mcondg.internal.form.formula;

import org.jspecify.annotations.NullMarked;
