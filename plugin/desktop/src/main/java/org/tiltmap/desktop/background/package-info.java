/**
 * Runs work off the JavaFX thread and delivers its results on that thread. Start at {@link BackgroundWork#newQueue}.
 */
package org.tiltmap.desktop.background;
