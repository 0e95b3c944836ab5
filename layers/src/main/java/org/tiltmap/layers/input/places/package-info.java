/** Countries and provinces by name, with built-in outlines from Natural Earth. Enter at {@link BuiltinRegions}. */
package org.tiltmap.layers.input.places;
