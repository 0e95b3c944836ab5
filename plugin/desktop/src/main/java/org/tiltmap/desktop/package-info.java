/**
 * The JavaFX window. {@link DesktopViewer} is the service that the command line loads, and {@link MainWindow} switches
 * between the start page, the form and the open run.
 */
package org.tiltmap.desktop;
