/** Statistical tests that Hipparchus does not have in the form that we need. */
@NullMarked
package org.mcondg.internal.stats;

import org.jspecify.annotations.NullMarked;
