/**
 * Services that optional modules provide: {@link org.tiltmap.layers.spi.Cluster} computes tiles on other machines, and
 * {@link org.tiltmap.layers.spi.Viewer} shows the map window.
 */
package org.tiltmap.layers.spi;
