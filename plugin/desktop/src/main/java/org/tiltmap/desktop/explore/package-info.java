/** The page of an open run: layer list, what-if sliders, tables and summary. Start at {@link RunPage}. */
package org.tiltmap.desktop.explore;
