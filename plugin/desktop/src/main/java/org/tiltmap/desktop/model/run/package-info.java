/**
 * Reads a finished run for display: its layers at any resolution, its regions and its inputs. Start at
 * {@link RunData#open}.
 */
package org.tiltmap.desktop.model.run;
