/** Reads the tables of a run on roofs for display. Start at {@link StoredRoofs#read}. */
package org.tiltmap.desktop.model.roofs;
