/**
 * Named test problems, each written from its published formula.
 *
 * <p>To add one, write its formulas with {@code Formulas} and list it in the {@code entries()} of
 * the class for its kind, such as {@code ConvexProblems} or {@code EngineeringProblems}.
 */
@NullMarked
package org.mcondg.catalog;

import org.jspecify.annotations.NullMarked;
