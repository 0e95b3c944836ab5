package org.tiltmap.layers.catalogue;

/** Colours for a layer. All stay readable with the common kinds of colour blindness. */
public enum Ramp {
    /** Viridis. */
    ANGLE(0x440154, 0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xfde725),
    /** Inferno, without its black end. */
    ENERGY(0x1b0c41, 0x4a0c6b, 0x781c6d, 0xa52c60, 0xcf4446, 0xed6925, 0xfb9b06, 0xf7d13d, 0xfcffa4),
    /** ColorBrewer's YlGn. */
    CARBON(0xffffcc, 0xd9f0a3, 0xaddd8e, 0x78c679, 0x41ab5d, 0x238443, 0x005a32),
    /** ColorBrewer's YlOrBr: darker is worse. */
    COST(0xffffd4, 0xfee391, 0xfec44f, 0xfe9929, 0xec7014, 0xcc4c02, 0x8c2d04),
    /** ColorBrewer's RdBu, with its pale middle at zero. */
    ABOUT_ZERO(0x8f1526, 0xd6604d, 0xf4a582, 0xfddbc7, 0xf2f2f2, 0xd1e5f0, 0x92c5de, 0x4393c3, 0x14508f),
    /** After Twilight: 0 and 360 degrees meet, and south is light. */
    COMPASS(0x2f1436, 0x5e43a5, 0x7ba1c2, 0xe2d9e2, 0xc6896c, 0x8e2c50, 0x2f1436),
    /** Okabe and Ito's set, one colour for each class. */
    CLASSES(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xf0e442);

    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    /** The colour, as 0xRRGGBB, at a position from 0 to 1. */
    public int rgb(double position) {
        double at = Math.max(0, Math.min(1, position)) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) at);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[stop] >> shift & 255;
            int to = stops[stop + 1] >> shift & 255;
            rgb |= (int) Math.round(from + (at - stop) * (to - from)) << shift;
        }
        return rgb;
    }

    /** How many evenly spaced colours it runs through. */
    public int colours() {
        return stops.length;
    }

    /** The colour of a class, counted from 1. */
    public int classRgb(int code) {
        return stops[Math.floorMod(code - 1, stops.length)];
    }
}
