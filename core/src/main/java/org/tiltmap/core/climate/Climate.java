package org.tiltmap.core.climate;

/** The light, air temperature and wind of one place, in one of the forms that people have them. */
public sealed interface Climate permits MonthlyClimate, ClearSkyClimate, HourlyClimate {
    /** The monthly means of the place's real weather, at its own altitude. */
    MonthlyClimate means();
}
