/** The start page and the list of recent runs. Start at {@link StartPage}. */
package org.tiltmap.desktop.start;
