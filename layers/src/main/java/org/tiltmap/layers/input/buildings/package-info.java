/**
 * Footprints with their names, addresses and demand. Start at {@link Buildings#read}.
 */
package org.tiltmap.layers.input.buildings;
