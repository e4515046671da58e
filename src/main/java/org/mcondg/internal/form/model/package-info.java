/** What lies behind a problem: its formulas and its user's code, composed into functions of x. */
@NullMarked
package org.mcondg.internal.form.model;

import org.jspecify.annotations.NullMarked;
