/** Charts as PNG images, drawn with JFreeChart. Start at {@link XyChart} or {@link BarChart}. */
package org.tiltmap.layers.render.chart;
