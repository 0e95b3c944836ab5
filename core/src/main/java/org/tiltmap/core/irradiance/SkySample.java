package org.tiltmap.core.irradiance;

/**
 * One weather state, and the hours of a year that it represents. Irradiances are in W/m2.
 *
 * @param diffuse the components of the sky diffuse irradiance
 */
public record SkySample(
        double hours, double dniWM2, double dhiWM2, SkyModel.Components diffuse, double temperatureC, double windMs) {}
