/** Writes a run's results to other files, as stored or at other prices. Start at {@link Exporter}. */
package org.tiltmap.desktop.model.export;
