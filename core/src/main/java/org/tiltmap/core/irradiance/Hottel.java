package org.tiltmap.core.irradiance;

import org.tiltmap.core.climate.ClimateZone;

/**
 * Hottel's (1976) clear-sky model for 23 km visibility, and Liu and Jordan's (1960) diffuse irradiance for it. The fit
 * ends at 2.5 km, so higher ground is taken as 2.5 km, and land below the sea as sea level.
 */
public record Hottel(double a0, double a1, double k) {
    /** Hottel's four climate types, and two rules that pick among them. */
    public enum Type {
        /** Tropical between the tropics, elsewhere mid-latitude by season. */
        LATITUDE(1, 1, 1),
        /** By the place's climate zone and the season. */
        ZONE(1, 1, 1),
        TROPICAL(0.95, 0.98, 1.02),
        MIDLATITUDE_SUMMER(0.97, 0.99, 1.02),
        SUBARCTIC_SUMMER(0.99, 0.99, 1.01),
        MIDLATITUDE_WINTER(1.03, 1.01, 1.00);

        private static final double TROPIC_DEG = 23.45;

        private final double r0;
        private final double r1;
        private final double rk;

        Type(double r0, double r1, double rk) {
            this.r0 = r0;
            this.r1 = r1;
            this.rk = rk;
        }

        Type resolved(double latitudeDeg, int month, ClimateZone zone) {
            if (this != LATITUDE && this != ZONE) {
                return this;
            }
            if (this == LATITUDE ? Math.abs(latitudeDeg) <= TROPIC_DEG : zone == ClimateZone.TROPICAL) {
                return TROPICAL;
            }
            boolean summer = (month >= 3 && month <= 8) == (latitudeDeg >= 0);
            if (!summer) {
                return MIDLATITUDE_WINTER;
            }
            return this == ZONE && zone == ClimateZone.POLAR ? SUBARCTIC_SUMMER : MIDLATITUDE_SUMMER;
        }
    }

    static Hottel of(double altitudeM, Type type) {
        double km = Math.max(0, Math.min(2.5, altitudeM / 1000));
        return new Hottel(
                type.r0 * (0.4237 - 0.00821 * (6 - km) * (6 - km)),
                type.r1 * (0.5055 + 0.00595 * (6.5 - km) * (6.5 - km)),
                type.rk * (0.2711 + 0.01858 * (2.5 - km) * (2.5 - km)));
    }

    double beamTransmittance(double cosZenith) {
        return a0 + a1 * Math.exp(-k / cosZenith);
    }

    /** DHI divided by the extraterrestrial horizontal irradiance. */
    static double diffuseTransmittance(double beamTransmittance) {
        return 0.271 - 0.294 * beamTransmittance;
    }
}
