package org.tiltmap.core.irradiance;

/**
 * One state of the weather, and for how many hours of a year it holds. Irradiances are in W/m2.
 *
 * @param diffuse the diffuse light, split by where it comes from
 */
public record SkySample(
        double hours, double dniWM2, double dhiWM2, SkyModel.Parts diffuse, double temperatureC, double windMs) {}
