/**
 * Draws results that are already computed: charts in {@code chart}, report pages in {@code html}, and map images and
 * GIS styles in {@code map}.
 */
package org.tiltmap.layers.render;
