/**
 * Solar geometry: position, day length, air mass and extraterrestrial irradiance. Start at {@link SunPosition#at} for
 * an instant, or at {@link Almanac} for a typical year.
 */
package org.tiltmap.core.sun;
