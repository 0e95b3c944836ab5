/**
 * The shape of a roof in a surface model. {@link Roof#find} splits a footprint into planar facets, and {@link
 * UsableArea} gives the part of one that can carry modules.
 */
package org.tiltmap.core.roof;
