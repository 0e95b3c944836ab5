/**
 * Mountings, row geometry, and the beam, sky diffuse and ground-reflected irradiance on the plane of array. Start at
 * {@link PlaneOfArrayModel#accumulate}.
 */
package org.tiltmap.core.pv.array;
