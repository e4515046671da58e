/** A problem compiled once, with its one scaling and its one evaluator. */
@NullMarked
package org.mcondg.internal.form;

import org.jspecify.annotations.NullMarked;
