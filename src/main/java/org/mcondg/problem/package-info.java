/** What a problem is, and the ways to state one: code, formulas and fitted data. */
@NullMarked
package org.mcondg.problem;

import org.jspecify.annotations.NullMarked;
