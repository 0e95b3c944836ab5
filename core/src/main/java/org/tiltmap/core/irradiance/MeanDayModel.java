package org.tiltmap.core.irradiance;

/**
 * How a month's means become hours. The two textbook models take every day of a month as its mean day and the sky as
 * isotropic. They are meant for fixed planes, and overrate trackers.
 */
public enum MeanDayModel {
    /** Eight classes of day, from overcast to clear. Hourly weather is used as it is. */
    CLASSES,
    /** Liu and Jordan (1962) with Klein (1977): the beam is as strong at dawn as at noon. */
    LIU_JORDAN,
    /** Klein and Theilacker (1981): the light is gathered toward noon, as Collares-Pereira and Rabl found. */
    KLEIN_THEILACKER
}
