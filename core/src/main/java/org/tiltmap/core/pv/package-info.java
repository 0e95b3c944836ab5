/**
 * From irradiance to energy: transposition to the plane of array, shading, and module models and their fitting. Start
 * at {@link org.tiltmap.core.pv.array.PlaneOfArrayModel}.
 */
package org.tiltmap.core.pv;
