package org.tiltmap.core.pv.array;

/**
 * Endless parallel rows on level ground. Views are Hottel's crossed strings, averaged over the panel. Shade costs
 * only the light that it hides: the mismatch between lit and shaded cells is not modelled.
 *
 * @param groundCoverRatio the panels' slant width over the rows' pitch; 0 is free-standing
 */
public record RowGeometry(double groundCoverRatio) {
    public static final RowGeometry FREE_STANDING = new RowGeometry(0);

    /** The share of the panel that the sun reaches: no row catches more than falls on its strip of ground. */
    double litShare(double cosIncidence, double cosZenith) {
        double shadow = groundCoverRatio * cosIncidence;
        return shadow > cosZenith ? cosZenith / shadow : 1;
    }

    double litGroundShare(double cosIncidence, double cosZenith) {
        return Math.max(0, 1 - groundCoverRatio * Math.abs(cosIncidence) / cosZenith);
    }

    double skyView(double cosTilt) {
        double g = groundCoverRatio;
        // (1 + p - sqrt(1 + p^2 - 2 p cos)) / 2 with p = 1 / g, in a form that holds at g = 0.
        return (1 + cosTilt) / (1 + g + Math.sqrt(Math.max(0, 1 + g * g - 2 * g * cosTilt)));
    }

    double groundView(double cosTilt) {
        return skyView(-cosTilt);
    }

    /** The ground's own view of the sky, by reciprocity with both faces of the panels. */
    double groundSkyView(double cosTilt) {
        return 1 - groundCoverRatio * (skyView(cosTilt) + groundView(cosTilt));
    }
}
