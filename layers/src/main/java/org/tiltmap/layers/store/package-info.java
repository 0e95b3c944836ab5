/**
 * The files in a run's folder. {@link org.tiltmap.layers.store.LayerFiles} writes the layers,
 * {@link org.tiltmap.layers.store.RunRecord} writes run.json and {@link org.tiltmap.layers.store.StoredRun} reads it.
 * {@link org.tiltmap.layers.store.TileStore} keeps the finished tiles from which an interrupted map resumes.
 */
package org.tiltmap.layers.store;
