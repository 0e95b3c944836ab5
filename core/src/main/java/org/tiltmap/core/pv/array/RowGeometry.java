package org.tiltmap.core.pv.array;

/**
 * Infinitely long parallel rows, with angles measured from the ground's normal. View factors are by Hottel's crossed strings, averaged over the
 * module. Shading loss is linear: electrical mismatch between lit and shaded cells is not modelled.
 *
 * @param groundCoverRatio the modules' slant width over the rows' pitch; 0 is free-standing
 */
record RowGeometry(double groundCoverRatio) {

    /** The unshaded fraction of the module: a row cannot intercept more beam than falls on its strip of ground. */
    double unshadedFraction(double cosIncidence, double cosZenith) {
        double shadow = groundCoverRatio * cosIncidence;
        return shadow > cosZenith ? cosZenith / shadow : 1;
    }

    double unshadedGroundFraction(double cosIncidence, double cosZenith) {
        return groundCoverRatio == 0 ? 1 : Math.max(0, 1 - groundCoverRatio * Math.abs(cosIncidence) / cosZenith);
    }

    double skyView(double cosTilt) {
        double g = groundCoverRatio;
        if (g == 0) {
            return (1 + cosTilt) / 2;
        }
        // (1 + p - sqrt(1 + p^2 - 2 p cos)) / 2 with p = 1 / g, in a form that holds at g = 0.
        return (1 + cosTilt) / (1 + g + Math.sqrt(Math.max(0, 1 + g * g - 2 * g * cosTilt)));
    }

    double groundView(double cosTilt) {
        return skyView(-cosTilt);
    }

    /** The ground's sky view factor, by reciprocity with both faces of the modules. */
    double groundSkyView(double cosTilt) {
        return 1 - groundCoverRatio * (skyView(cosTilt) + groundView(cosTilt));
    }
}
