package org.tiltmap.core.simulation.point;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.irradiance.SkyYear;

/** One place's sky samples, whole and with folded days. Each form is built when it is first needed. */
final class SiteSky {
    private final SimulationModel model;
    private final double latitudeDeg;
    private final Climate climate;
    private @Nullable SkyYear whole;
    private @Nullable SkyYear folded;

    SiteSky(SimulationModel model, double latitudeDeg, Climate climate) {
        this.model = model;
        this.latitudeDeg = latitudeDeg;
        this.climate = climate;
    }

    SkyYear whole() {
        if (whole == null) {
            whole = model.sampler().year(latitudeDeg, climate);
        }
        return whole;
    }

    /** Only monthly means have afternoons that mirror their mornings. Other climates stay whole. */
    SkyYear folded() {
        if (folded == null) {
            folded = climate instanceof MonthlyClimate monthly
                    ? model.sampler().foldedYear(latitudeDeg, monthly)
                    : whole();
        }
        return folded;
    }

    /** Both forms have the same. */
    double ghiKwhM2() {
        return (whole == null ? folded() : whole).ghiKwhM2();
    }
}
