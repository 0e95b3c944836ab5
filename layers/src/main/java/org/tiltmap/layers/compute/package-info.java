/**
 * Computes results from opened inputs, and writes no files: raster layers in {@code map}, values at points in
 * {@code sites}, and the comparison of land in {@code siting}. The pipelines of {@code layers.run} start each of them.
 */
package org.tiltmap.layers.compute;
