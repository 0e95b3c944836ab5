/** The figures and charts of the picked place and the pinned place. Start at {@link PlacePanel}. */
package org.tiltmap.desktop.place;
