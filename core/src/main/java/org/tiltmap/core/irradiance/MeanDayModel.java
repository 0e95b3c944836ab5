package org.tiltmap.core.irradiance;

/**
 * How a month's means become hours. The two textbook models take every day of a month as its mean day and the sky as
 * isotropic. They are meant for fixed planes, and overestimate tracker yields.
 */
public enum MeanDayModel {
    /** Eight classes of day, from overcast to clear. Hourly weather is used as it is. */
    CLASSES,
    /** Liu and Jordan (1962) with Klein (1977): DNI is constant from sunrise to sunset. */
    LIU_JORDAN,
    /** Klein and Theilacker (1981): irradiance is concentrated around noon, as Collares-Pereira and Rabl found. */
    KLEIN_THEILACKER
}
