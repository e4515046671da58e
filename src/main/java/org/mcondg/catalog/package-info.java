/** Named test problems, each written from its published formula. */
@NullMarked
package org.mcondg.catalog;

import org.jspecify.annotations.NullMarked;
