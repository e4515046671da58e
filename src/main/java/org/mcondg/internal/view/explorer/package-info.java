/**
 * Builds the explorer's web page. Its markup, styles and scripts are resources of this package, and
 * ECharts comes from its webjar.
 */
@NullMarked
package org.mcondg.internal.view.explorer;

import org.jspecify.annotations.NullMarked;
