/** The dialog that asks what to export. Start at {@link ExportDialog#show}. */
package org.tiltmap.desktop.export;
