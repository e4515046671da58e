/**
 * Draws a figure. A {@link Panel} of {@link Layer}s says what to draw, {@link FigureLayout} places
 * the panels, and {@link Pictures} and {@link Svg} write the result.
 *
 * <p>XChart draws the lines, steps, areas and markers. Axes, legends and text are drawn here, since
 * XChart 4.0.3 has no 3-D view and no legend shared by panels; its log axis refuses 0 and
 * overprints its labels over many decades; a narrow range gets one label, and ticks cannot be
 * placed by the caller; its legend does not wrap; and it writes text as outlines, which cannot be
 * searched in SVG or PDF.
 */
@NullMarked
package org.mcondg.internal.view.plot;

import org.jspecify.annotations.NullMarked;
