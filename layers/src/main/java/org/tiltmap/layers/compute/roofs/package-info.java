/**
 * A town's roofs. {@link RoofTiles} finds and assesses the facets of each building, {@link Cadastre} prices and ranks
 * them, and {@link RoofTables} gives the tables.
 */
package org.tiltmap.layers.compute.roofs;
