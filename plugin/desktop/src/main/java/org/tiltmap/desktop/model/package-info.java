/**
 * What the window does, without any JavaFX import: making, reading, repricing and exporting runs. Start at
 * {@link org.tiltmap.desktop.model.run.RunData#open}.
 */
package org.tiltmap.desktop.model;
